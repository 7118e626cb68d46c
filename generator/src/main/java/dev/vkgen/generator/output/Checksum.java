package dev.vkgen.generator.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A digest of content: its length and two CRCs, whose coprime polynomials make them one CRC of 64 bits.
 *
 * <p>It notices change, not forgery; whoever can forge a file can also rewrite the manifest. A cold JVM runs a CRC in
 * hardware from the first byte, so every run can afford to read all content and never has to trust a time stamp.
 */
final class Checksum {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();
    private long length;

    private Checksum() {}

    static String of(byte[] content) {
        Checksum sum = new Checksum();
        sum.add(content, content.length);
        return sum.text();
    }

    static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static String of(Path file) throws IOException {
        Checksum sum = new Checksum();
        byte[] buffer = new byte[32 * 1024];
        try (InputStream in = new FileInputStream(file.toFile())) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                sum.add(buffer, count);
            }
        }
        return sum.text();
    }

    /** The checksum that a text file had before git or an editor gave it CRLF line ends. */
    static String withLineFeeds(Path file) throws IOException {
        return of(Files.readString(file, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1));
    }

    private void add(byte[] bytes, int count) {
        first.update(bytes, 0, count);
        second.update(bytes, 0, count);
        length += count;
    }

    private String text() {
        return Long.toHexString(first.getValue() << 32 | second.getValue()) + "-" + length;
    }
}
