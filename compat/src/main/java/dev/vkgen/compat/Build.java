package dev.vkgen.compat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A checkout of vkgen that Maven has packaged.
 *
 * @param work an empty folder for what this build is made to write
 */
record Build(Path root, String version, Path work) {
    record Run(int status, String out, String messages) {}

    Path jar(String module) {
        return root.resolve(module + "/target/vkgen-" + module + "-" + version + ".jar");
    }

    /** It holds the generator with all its libraries. */
    Path executableJar() {
        return root.resolve("generator/target/vkgen-generator-" + version + "-cli.jar");
    }

    /** Runs the command with the words of a line, and then further arguments that may hold spaces. */
    Run vkgen(String line, Object... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                executableJar().toString()));
        command.addAll(List.of(line.split(" ")));
        for (Object argument : more) {
            command.add(argument.toString());
        }
        Path out = Files.createTempFile(work, "out", ".txt");
        Path messages = Files.createTempFile(work, "messages", ".txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(messages.toFile())
                .start();
        return new Run(process.onExit().join().exitValue(), Files.readString(out), Files.readString(messages));
    }

    /** As {@link #vkgen}, for a step without which a check cannot go on. */
    Run require(String line, Object... more) throws IOException {
        Run run = vkgen(line, more);
        if (run.status() != 0) {
            throw new IOException("'vkgen " + line + "' of " + version + " failed: " + run.messages());
        }
        return run;
    }
}
