package dev.vkgen.bench;

import java.util.List;

/** Runs the groups of benchmarks that {@code scripts/bench} is given, or all. */
public final class Main {
    private static final List<String> GROUPS = List.of("generate", "plugin", "structs", "validate", "start", "javac");

    private Main() {}

    public static void main(String[] args) throws Exception {
        List<String> groups = args.length == 0 ? GROUPS : List.of(args);
        if (!GROUPS.containsAll(groups)) {
            System.err.println("Usage: scripts/bench [" + String.join("|", GROUPS) + "]...");
            System.exit(2);
        }
        Rows.header();
        for (String group : groups) {
            switch (group) {
                case "generate" -> BuildTime.generate();
                case "plugin" -> BuildTime.plugin();
                case "structs" -> RunTime.structs();
                case "validate" -> RunTime.validate();
                case "start" -> RunTime.start();
                default -> BuildTime.javac();
            }
        }
    }
}
