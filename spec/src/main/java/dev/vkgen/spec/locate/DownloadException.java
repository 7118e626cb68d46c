package dev.vkgen.spec.locate;

import java.time.Duration;

/** Why a file could not be had, as a phrase that completes a line of the failure report. */
final class DownloadException extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean passing;
    private final Duration retryAfter;

    private DownloadException(String reason, boolean passing, Duration retryAfter) {
        super(reason);
        this.passing = passing;
        this.retryAfter = retryAfter;
    }

    static DownloadException passing(String reason) {
        return passing(reason, Duration.ZERO);
    }

    static DownloadException passing(String reason, Duration retryAfter) {
        return new DownloadException(reason, true, retryAfter);
    }

    static DownloadException lasting(String reason) {
        return new DownloadException(reason, false, Duration.ZERO);
    }

    /** Whether another try may work. */
    boolean isPassing() {
        return passing;
    }

    /** How long the server asks to be left alone; zero if it did not say. */
    Duration retryAfter() {
        return retryAfter;
    }
}
