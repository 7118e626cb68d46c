package dev.vkgen.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.Generator;
import dev.vkgen.generator.cli.Workbench.Result;
import dev.vkgen.generator.report.JsonValues;
import dev.vkgen.spec.testing.LoopbackServer;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path dir;

    private Workbench vkgen;

    @BeforeEach
    void start() {
        vkgen = new Workbench(dir);
    }

    private Result generate(String spec, String... more) {
        List<String> args = new ArrayList<>(List.of(
                "generate",
                "--spec",
                spec,
                "--package",
                "a.b",
                "--out",
                dir.resolve("my out").toString()));
        args.addAll(List.of(more));
        return vkgen.run(args.toArray(String[]::new));
    }

    @Test
    void generateWritesOnceAndBadInputLeavesTheOutputWhole() throws IOException {
        Result first = generate("v1.4.321");
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.out()).isEmpty();
        Path struct = dir.resolve("my out/a/b/VkAttachmentReference2.java");
        String source = Files.readString(struct);
        assertThat(source).contains("package a.b;");

        assertThat(generate("1.4.321.0", "--fail-on-reworded").err()).contains("Up to date");

        Files.writeString(dir.resolve("specs/1.3.290/vk.xml"), "<registry><types>");
        assertThat(generate("1.3.290").status()).isEqualTo(2);
        assertThat(generate("1.4.321", "--include", "VkNothing").status()).isEqualTo(2);
        assertThat(struct).hasContent(source);

        assertThat(generate("1.4.321", "--deprecations").err()).doesNotContain("Up to date");
    }

    @Test
    void rulesPrintsAnArray() {
        assertThat(JsonValues.of(
                        vkgen.line("rules --spec 1.4.321 --format json").out()))
                .containsEntry("/0/vuid", "VUID-VkAttachmentReference2-shade-03077")
                .containsEntry("/0/struct", "VkAttachmentReference2")
                .containsEntry("/0/kind", "explicit")
                .containsEntry("/2/status", "generated")
                .containsEntry("/0/text", "shade must not be VK_SHADE_DIM")
                .containsEntry("/1/status", "unchecked")
                .containsEntry("/1/text", "It must please the café’s cat")
                .containsEntry("/2/kind", "implicit");
    }

    @Test
    void rulesFiltersByStatusAndGivesTheReason() {
        assertThat(vkgen.line("rules --spec 1.4.321 --status unchecked --status reworded")
                        .out())
                .contains("shade-00001", "reason: ")
                .doesNotContain("shade-parameter");
    }

    @Test
    void rulesTakesTheNameOfAStructOrACommand() {
        assertThat(vkgen.line("rules VkAttachmentReference2KHR").out()).contains("3 rules");
        assertThat(vkgen.line("rules VkRenderPassCreateInfo").out()).contains("0 rules");
        assertThat(vkgen.line("rules vkCmdShade").out()).contains("1 rule;", "VUID-vkCmdShade-shade-00002");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rules", "export", "diff 1.3.290 1.4.321"})
    void commandsComeOnlyWhenAskedFor(String line) {
        assertThat(vkgen.line(line + " --include all").out()).doesNotContain("vkCmdShade");
        assertThat(vkgen.line(line + " --commands").out()).contains("VUID-vkCmdShade-shade-00002");
    }

    @Test
    void aRuleUnderAGarbledConditionIsAWarningAndStaysUnchecked() {
        Path file = Workbench.release("1.3.7", "VK_SHADE_DIM")
                .ruleUnder(
                        "(VK_KHR_lamp[]",
                        "VkAttachmentReference2",
                        "shade-00009",
                        "<code>shade</code> must not be <code>VK_SHADE_DARK</code>")
                .write(dir.resolve("garbled"));

        Result result = vkgen.run("rules", "--spec", file.toString(), "--status", "unchecked");

        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("shade-00009", "cannot be read");
        assertThat(result.err())
                .contains("warning", "a rule of VkAttachmentReference2")
                .hasLineCount(1);
        assertThat(generate(file.toString()).err()).contains("a rule of VkAttachmentReference2");
    }

    @Test
    void aRangeOfReleasesTakesThoseOnThisMachine() {
        Workbench.release("1.3.300", "VK_SHADE_DIM").write(dir.resolve("specs/1.3.300"));

        assertThat(vkgen.line("review 1.3.290..1.4.321 --rule 03077").out())
                .startsWith("2 wordings to review in Vulkan 1.3.290, 1.3.300, 1.4.321")
                .contains("in 1.3.290\n", "in 1.3.300 to 1.4.321\n");
    }

    @Test
    void withNoSpecAMessageNamesTheRelease() {
        Result result = vkgen.line("rules");

        assertThat(result.out()).startsWith("Vulkan 1.3.290");
        assertThat(result.err()).contains("--spec 1.3.290").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "1.3.290 1.4.321, 0",
        "1.3.290 1.4.321 --exit-code, 1",
        "--exit-code=false 1.3.290 1.4.321, 0",
        "--exit-code installed 1.3.290, 0"
    })
    void diffFailsOnlyWhenAsked(String args, int status) {
        assertThat(vkgen.line("diff " + args).status()).isEqualTo(status);
    }

    @Test
    void releasesSaysWhereEachIs() {
        assertThat(vkgen.line("releases").out()).contains("1.1.96    pinned 2018-12-17\n");
        assertThat(vkgen.line("releases --local").out())
                .doesNotContain("1.1.96 ")
                .contains("installed " + dir.resolve("specs/1.3.290"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    ''                                  | Usage: vkgen
                    genrate                             | Did you mean generate?
                    help dif                            | Did you mean diff?
                    --verison                           | Did you mean --version?
                    generate --pakage a --out b         | Did you mean --package?
                    generate --package a                | --out
                    generate --package a.class --out b  | a.class
                    generate --package a --out          | Missing required parameter
                    rules --spec 1.4.321 --spec 1.3.290 | only once
                    rules --spec=                       | --spec is empty
                    rules --spec 1.3.321                | Did you mean 1.4.321?
                    rules --spec nowhere                | is not a release
                    rules --format jsn                  | Did you mean json?
                    rules --status uncheked             | Did you mean unchecked?
                    rules --digest 12                   | not a digest
                    rules --include VkShad              | Did you mean VkShade?
                    explain VkShade 1.4.321             | one argument too many
                    rules 1.4.321                       | A release goes after --spec
                    rules VkAttachmentReference         | Did you mean VkAttachmentReference2?
                    rules VkLamp --include all          | but not both
                    rules --include vkCmdShade          | with --commands
                    review 1.4.321..1.3.290             | the older first
                    diff 1.3.290                        | NEW
                    diff 1.3.290 1.4.321 --format htm   | Did you mean html?
                    explain VkShad                      | Did you mean VkShade?
                    explain @pom.xml                    | named '@pom.xml'
                    """)
    void badUsageGivesStatus2AndAPlainMessage(String line, String message) {
        Result result = vkgen.line(line);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message).doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<html><body>Not found</body></html>", "<registry><types><type"})
    void aBadRegistryIsNamed(String content) throws IOException {
        Path file = Files.writeString(dir.resolve("vk.xml"), content);

        for (Result result : List.of(
                vkgen.run("export", "--spec", file.toString()), vkgen.run("diff", "1.4.321", file.toString()))) {
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).startsWith("vkgen: " + file).hasLineCount(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    VkNowhere              | Define it
                    VkRenderPassCreateInfo | contains itself
                    VkHen                  | Break the cycle
                    """)
    void aBrokenDeclarationIsNamedWithItsLineAndItsMend(String type, String message) {
        Path file = TinyRegistry.release("1.3.7")
                .typeXml(type.equals("VkHen") ? "<type name='VkHen' alias='VkHen'/>" : "")
                .struct("VkRenderPassCreateInfo", type + " first")
                .write(dir.resolve("broken"));

        Result result = generate(file.toString());

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .containsPattern("^vkgen: " + Pattern.quote(file.toString()) + ":\\d+: ")
                .contains(message)
                .hasLineCount(1);
        assertThat(dir.resolve("my out/a")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"registry", "share/vulkan/registry", "x86_64/share/vulkan/registry"})
    void theSpecMayBeACheckoutOrAnSdk(String inside) {
        Path top = dir.resolve("my sdk");
        Workbench.release("1.3.7", "VK_SHADE_DIM").write(top.resolve(inside));

        assertThat(vkgen.run("rules", "--spec", top.toString()).out()).startsWith("Vulkan 1.3.7: 3 rules");
    }

    @Test
    void aMessageCannotControlTheTerminal() {
        assertThat(vkgen.run("rules", "--spec", "\u001b[2J").err())
                .contains("?[2J")
                .doesNotContain("\u001b");
    }

    @Test
    void valuesMayFollowAnEqualsSignAndHoldCommas() {
        Result plain =
                vkgen.line("rules --spec 1.4.321 --include VkShade --include VkAttachmentReference2KHR --offline");

        assertThat(plain.out()).contains("03077");
        assertThat(vkgen.line("rules --spec=1.4.321 --include=VkShade,VkAttachmentReference2KHR --offline"))
                .isEqualTo(plain);
    }

    @Test
    void helpAndVersionAreResults() {
        assertThat(vkgen.line("--version")).isEqualTo(new Result(0, "vkgen " + Generator.version() + "\n", ""));
        Set<String> names = CommandLineParser.describe("").getSubcommands().keySet();
        assertThat(vkgen.line("--help").out()).contains(names).contains("Examples:");
        for (String name : names) {
            Result help = vkgen.run(name, "--help");
            assertThat(help.out()).startsWith("Usage: vkgen " + name).contains("Examples:\n  vkgen " + name);
            assertThat(vkgen.run("help", name)).isEqualTo(new Result(0, help.out(), ""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "rules", "diff 1.3.290 1.4.321", "explain VkShade"})
    void colourNeedsATerminalAndNoObjection(String line) {
        assertThat(vkgen.line(line).out()).doesNotContain("\u001b");
        vkgen.onTerminal = true;
        assertThat(vkgen.line(line).out()).contains("\u001b");
        vkgen.environment.put("TERM", "dumb");
        assertThat(vkgen.line(line).out()).doesNotContain("\u001b");
        vkgen.environment.putAll(Map.of("TERM", "xterm", "NO_COLOR", "1"));
        assertThat(vkgen.line(line).out()).doesNotContain("\u001b");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDownloadShowsProgressOnlyOnATerminal(boolean onTerminal) throws IOException {
        Path files = Workbench.release("1.9.999", "VK_SHADE_DIM")
                .write(dir.resolve("served"))
                .getParent();
        try (LoopbackServer server = new LoopbackServer()) {
            server.answer(request -> request.sendFrom(files));
            vkgen.environment.putAll(Map.of("VKGEN_OFFLINE", "0", "VKGEN_MIRROR", server.url() + "/unused"));
            vkgen.onTerminal = onTerminal;
            assertThat(vkgen.line("rules --spec 1.9.999 --offline").status()).isEqualTo(2);

            Result result = vkgen.run(
                    "rules",
                    "--spec",
                    "1.9.999",
                    "--mirror",
                    server.url(),
                    "--cache",
                    dir.resolve("c").toString());

            assertThat(result.status()).isZero();
            assertThat(result.err()).contains("--digest sha256:");
            assertThat(result.err().contains("\r  vk.xml: 0.0 of 0.0 MB")).isEqualTo(onTerminal);
            assertThat(server.requests())
                    .hasSize(2)
                    .allMatch(request -> request.target().startsWith("/v1.9.999/"));
            assertThat(dir.resolve("c/v1/1.9.999/vk.xml")).exists();
        }
    }
}
