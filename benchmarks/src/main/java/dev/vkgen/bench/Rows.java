package dev.vkgen.bench;

import java.util.Locale;

/** Prints the table, in Markdown, a row at a time. */
final class Rows {
    private Rows() {}

    static void header() {
        System.out.printf(
                Locale.ROOT,
                "Java %s, %s, %d processors%n%n| Work | Time | Beside | Time | Ratio | Target |%n|---|--:|---|--:|--:|---|%n",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
    }

    /** Takes nanoseconds. */
    static void row(String work, double ours, String beside, double theirs, double target) {
        row(
                work,
                ours,
                beside,
                theirs,
                "%s× %s".formatted(trim(target), ours <= target * theirs ? "met" : "**missed**"));
    }

    static void row(String work, double ours, String beside, double theirs, String target) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.2f× | %s |%n",
                work,
                time(ours),
                beside,
                time(theirs),
                ours / theirs,
                target);
    }

    private static String trim(double number) {
        return Double.toString(number).replaceFirst("\\.0$", "");
    }

    private static String time(double nanos) {
        String[] units = {"ns", "µs", "ms", "s"};
        int unit = Math.clamp((long) Math.log10(nanos) / 3, 0, units.length - 1);
        return String.format(Locale.ROOT, "%.3g %s", nanos / Math.pow(1000, unit), units[unit]);
    }
}
