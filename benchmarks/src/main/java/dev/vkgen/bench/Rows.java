package dev.vkgen.bench;

import java.util.Locale;

/** Prints the table, in Markdown, a row at a time. */
final class Rows {
    private Rows() {}

    static void header() {
        System.out.printf(
                Locale.ROOT,
                "Java %s, %s, %d processors%n%n| Work | vkgen | Beside | That | Ratio | Target |%n|---|--:|---|--:|--:|---|%n",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
    }

    /** Takes nanoseconds, and the highest ratio that meets the target; 0 for none. */
    static void row(String work, double ours, String beside, double theirs, double target) {
        counts(work, time(ours), beside, time(theirs), ours / theirs, target);
    }

    static void counts(String work, String ours, String beside, String theirs, double ratio, double target) {
        String verdict = target == 0 ? "none" : trim(target) + "× " + (ratio <= target ? "met" : "**missed**");
        System.out.printf(
                Locale.ROOT, "| %s | %s | %s | %s | %.2f× | %s |%n", work, ours, beside, theirs, ratio, verdict);
    }

    static void failed(String group) {
        System.out.println("| `" + group + "` | | | | | **failed** |");
    }

    private static String trim(double number) {
        return Double.toString(number).replaceFirst("\\.0$", "");
    }

    private static String time(double nanos) {
        String[] units = {"ns", "µs", "ms", "s"};
        int unit = Math.clamp((long) Math.log10(Math.abs(nanos)) / 3, 0, units.length - 1);
        return String.format(Locale.ROOT, "%.3g %s", nanos / Math.pow(1000, unit), units[unit]);
    }
}
