package dev.vkgen.generator.cli;

import dev.vkgen.spec.locate.DownloadProgress;

/** Shows a download on one line that rewrites itself, if messages go to a terminal. */
final class ProgressLine implements DownloadProgress {
    private static final int TENTH_OF_MEGABYTE = 100_000;

    private final Terminal terminal;
    private String shown = "";

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void advanced(String file, long bytes, long total) {
        String line = "  " + file + ": " + megabytes(bytes) + (total < 0 ? "" : " of " + megabytes(total)) + " MB";
        if (!line.equals(shown) && terminal.capable(Terminal.ERR)) {
            terminal.status("\r" + line);
            shown = line;
        }
    }

    @Override
    public void ended() {
        if (!shown.isEmpty()) {
            terminal.status("\r" + " ".repeat(shown.length()) + "\r");
            shown = "";
        }
    }

    private static String megabytes(long bytes) {
        long tenths = bytes / TENTH_OF_MEGABYTE;
        return tenths / 10 + "." + tenths % 10;
    }
}
