package dev.vkgen.spec.locate;

/** Hears how far a download has come. */
public interface DownloadProgress {
    /**
     * More of a file has arrived.
     *
     * @param total its size in bytes, or -1 when the server does not say
     */
    void advanced(String file, long bytes, long total);

    /** The transfer is over, whether it worked or not. */
    void ended();
}
