package dev.vkgen.spec.locate;

/** Why a file could not be had, as a phrase that completes a line of the failure report. */
final class DownloadException extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean passing;

    private DownloadException(String reason, boolean passing) {
        super(reason);
        this.passing = passing;
    }

    static DownloadException passing(String reason) {
        return new DownloadException(reason, true);
    }

    static DownloadException lasting(String reason) {
        return new DownloadException(reason, false);
    }

    /** Whether another try may work. */
    boolean isPassing() {
        return passing;
    }
}
