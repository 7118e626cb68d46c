package dev.vkgen.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.testing.TinyRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Two made-up releases on a search path, and the means to run the command on them. It is offline. */
final class Workbench {
    final Map<String, String> environment = new HashMap<>();
    boolean onTerminal;

    /** What a run left. */
    record Result(int status, String out, String err) {}

    Workbench(Path dir) {
        release("1.3.290", "VK_SHADE_DARK").write(dir.resolve("specs/1.3.290"));
        release("1.4.321", "VK_SHADE_DIM").write(dir.resolve("specs/1.4.321"));
        environment.put("VKGEN_OFFLINE", "1");
        environment.put("VKGEN_SPEC_PATH", dir.resolve("specs").toString());
        environment.put("VKGEN_CACHE", dir.resolve("cache").toString());
        environment.put("VULKAN_SDK", dir.resolve("specs/1.3.290").toString());
    }

    static TinyRegistry release(String version, String forbidden) {
        return TinyRegistry.release(version)
                .enumeration("VkShade", "VK_SHADE_DARK", "VK_SHADE_DIM")
                .struct("VkAttachmentReference2", "VkShade shade")
                .alias("VkAttachmentReference2KHR", "VkAttachmentReference2")
                .chained("VkRenderPassCreateInfo", "", "VkAttachmentReference2 reference")
                .rule(
                        "VkAttachmentReference2",
                        "shade-03077",
                        "<code>shade</code> must not be <code>" + forbidden + "</code>")
                .rule("VkAttachmentReference2", "shade-00001", "It must please the café’s cat")
                .rule("VkAttachmentReference2", "shade-parameter", "<code>shade</code> must be a shade")
                .command("void vkCmdShade", "VkShade shade")
                .rule("vkCmdShade", "shade-00002", "The cat must like " + forbidden);
    }

    Result run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args, new Terminal(out, err, environment) {
            @Override
            boolean isTerminal(int descriptor) {
                return onTerminal;
            }
        });
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs words that are separated by spaces. */
    Result line(String line) {
        return run(line.isEmpty() ? new String[0] : line.split(" ", -1));
    }

    /** The command as a process of its own, in a UTF-8 locale, with these variables and no others. */
    ProcessBuilder process(List<String> javaOptions, String... args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
        command.addAll(javaOptions);
        command.add(Main.class.getName());
        command.addAll(List.of(args));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().clear();
        process.environment().put("LC_ALL", "C.UTF-8");
        process.environment().putAll(environment);
        return process;
    }

    /** Waits for a process whose messages fit in a pipe. */
    static Result finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, err);
    }
}
