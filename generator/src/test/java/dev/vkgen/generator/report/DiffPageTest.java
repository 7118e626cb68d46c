package dev.vkgen.generator.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the page in Chromium from a file. A second page frames it, works its controls and writes down what it sees. */
class DiffPageTest {
    private static final String PROBE = """
            <script>
            addEventListener("load", () => {
              const seen = {};
              const [wide, phone] = [...document.querySelectorAll("iframe")].map((frame) => frame.contentWindow);
              const page = wide.document;
              const rules = () => [...page.querySelectorAll("li .id")]
                  .filter((id) => id.checkVisibility()).map((id) => id.textContent.slice(-1)).sort().join("");
              const count = () => page.querySelector("output").textContent;
              const search = (text) => {
                page.getElementById("search").value = text;
                page.getElementById("search").dispatchEvent(new Event("input", {bubbles: true}));
              };
              const shade = (view, property) => view.getComputedStyle(view.document.body)[property].match(/[0-9]+/)[0] > 128;
              const folded = [...page.querySelectorAll("li")].find((row) => row.textContent.includes("VK_TINT_17"));
              seen.atFirst = rules();
              seen.countAtFirst = count();
              page.querySelector("[value=editorial]").click();
              page.querySelector("[value=removed]").click();
              seen.afterClicks = rules();
              search("vklamp EVEN");
              seen.searched = rules();
              search("");
              seen.foldedAtFirst = folded.checkVisibility();
              search("tint_17");
              seen.foldedWhenFound = folded.checkVisibility();
              search("no such thing");
              seen.saysNothingMatches = page.getElementById("nothing").checkVisibility();
              search("");
              page.getElementById("alarms").click();
              seen.alarms = rules() + " " + count();
              seen.hostileIsText = page.body.textContent.includes("<script" + ">document.title='run'");
              seen.scriptsAndImages = page.querySelectorAll("script, img").length;
              seen.loaded = wide.performance.getEntriesByType("resource").length;
              seen.light = shade(wide, "backgroundColor") && !shade(wide, "color");
              seen.dark = !shade(phone, "backgroundColor") && shade(phone, "color");
              seen.fitsPhone = phone.document.documentElement.scrollWidth <= phone.innerWidth;
              document.body.textContent = "seen " + JSON.stringify(seen);
            });
            </script>
            """;

    @Test
    void thePageFiltersSearchesAndFitsInLightAndDark(@TempDir Path dir) throws IOException, InterruptedException {
        Path chromium = Shared.program("chromium");
        String page =
                Lamps.report(dir).render(DiffFormat.HTML).replace("&", "&amp;").replace("\"", "&quot;");
        // A frame takes its colour scheme from its element.
        Path frames = Files.writeString(
                dir.resolve("frames.html"),
                "<!DOCTYPE html><meta charset=utf-8>" + PROBE
                        + "<iframe width=1000 style='color-scheme: light' srcdoc=\"" + page + "\"></iframe>"
                        + "<iframe width=320 style='color-scheme: dark' srcdoc=\"" + page + "\"></iframe>");

        String dom = open(chromium, frames);

        assertThat(dom).contains("seen {");
        assertThat(JsonValues.of(dom.substring(dom.lastIndexOf("seen {") + "seen ".length(), dom.lastIndexOf('}') + 1)))
                .containsEntry("/atFirst", "125678")
                .containsEntry("/countAtFirst", "29 of 30 changes")
                .containsEntry("/afterClicks", "123678")
                .containsEntry("/searched", "1")
                .containsEntry("/foldedAtFirst", "false")
                .containsEntry("/foldedWhenFound", "true")
                .containsEntry("/saysNothingMatches", "true")
                .containsEntry("/alarms", "18 5 of 30 changes")
                .containsEntry("/hostileIsText", "true")
                .containsEntry("/scriptsAndImages", "1")
                .containsEntry("/loaded", "0")
                .containsEntry("/light", "true")
                .containsEntry("/dark", "true")
                .containsEntry("/fitsPhone", "true");
    }

    private static String open(Path chromium, Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + page.resolveSibling("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of("--dump-dom", page.toUri().toString()));
        Path dom = page.resolveSibling("dom.html");
        Path log = page.resolveSibling("chromium.log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
            assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            browser.destroyForcibly();
        }
        return Files.readString(dom);
    }
}
