package dev.vkgen.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs the groups of rows that {@code scripts/bench} is given, or all. One that fails does not stop the others. */
public final class Main {
    private Main() {}

    private interface Group {
        void run() throws Exception;
    }

    private static Map<String, Group> groups() {
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("draw", Calls::draw);
        groups.put("frame", Calls::frame);
        groups.put("device", Calls::firstDevice);
        groups.put("checked", Calls::checkedFrame);
        groups.put("dry-run", Calls::dryRun);
        groups.put("structs", RunTime::structs);
        groups.put("validate", RunTime::validate);
        groups.put("start", RunTime::start);
        groups.put("generate", BuildTime::generateFamily);
        groups.put("generate-all", BuildTime::generateAll);
        groups.put("plugin", BuildTime::plugin);
        groups.put("javac", BuildTime::javac);
        groups.put("javac-all", BuildTime::javacAll);
        groups.put("lines", Sizes::lines);
        groups.put("weight", Sizes::weight);
        return groups;
    }

    public static void main(String[] args) {
        Map<String, Group> groups = groups();
        List<String> names = args.length == 0 ? List.copyOf(groups.keySet()) : List.of(args);
        if (!groups.keySet().containsAll(names)) {
            System.err.println("Usage: scripts/bench [" + String.join("|", groups.keySet()) + "]...");
            System.exit(2);
        }
        Rows.header();
        boolean failed = false;
        for (String name : names) {
            try {
                Objects.requireNonNull(groups.get(name)).run();
            } catch (Exception e) {
                failed = true;
                Rows.failed(name);
                System.err.println(name + ": " + e);
            }
        }
        System.exit(failed ? 1 : 0);
    }
}
