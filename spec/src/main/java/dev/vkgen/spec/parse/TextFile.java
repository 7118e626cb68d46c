package dev.vkgen.spec.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads text files as editors and shells save them: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
public final class TextFile {
    private static final int MEGABYTE = 1 << 20;

    /** Reading a file in one call would take a native buffer as large as the file. */
    private static final int CHUNK = 1 << 16;

    private TextFile() {}

    /**
     * The text of a file, without its byte-order mark. Bytes that are not UTF-8 make the reader throw.
     *
     * @throws SpecException if the file is missing, unreadable, blank or larger than {@code maxBytes}
     */
    public static Reader open(Path file, long maxBytes) {
        byte[] bytes = utf8(file, maxBytes);
        int start = markLength(bytes);
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), UTF_8.newDecoder());
    }

    /** The file as UTF-8, whatever it declares. A byte-order mark stays, which spares a copy. */
    static byte[] utf8(Path file, long maxBytes) {
        try {
            if (Files.isDirectory(file)) {
                throw problem(file, "this is a folder. Name the file itself.");
            }
            long size = Files.size(file);
            if (size > Math.min(maxBytes, Integer.MAX_VALUE - 8)) {
                throw tooLarge(file, maxBytes);
            }
            Charset charset = charset(file);
            byte[] bytes = charset.equals(UTF_8) ? read(file, (int) size) : transcode(file, charset, maxBytes);
            if (firstVisible(bytes) == bytes.length) {
                throw problem(file, "the file is empty. Download or copy it again.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw problem(file, "there is no such file. Check the path.");
        } catch (AccessDeniedException e) {
            throw problem(file, "the file may not be read. Check its permissions.");
        } catch (CharacterCodingException e) {
            throw problem(file, "the text is damaged or cut off. Download or copy the file again.");
        } catch (IOException e) {
            throw new SpecException(file + ": the file cannot be read (" + e.getMessage() + "). Check the path.", e);
        }
    }

    /** The index of the first byte that is no byte-order mark, blank or line end. */
    static int firstVisible(byte[] bytes) {
        int at = markLength(bytes);
        while (at < bytes.length && (bytes[at] == ' ' || bytes[at] == '\n' || bytes[at] == '\r' || bytes[at] == '\t')) {
            at++;
        }
        return at;
    }

    /** The line, counted from 1, of the byte at this index. */
    static int lineAt(byte[] bytes, int index) {
        int line = 1;
        for (int i = 0; i < index && i < bytes.length; i++) {
            if (bytes[i] == '\n' || (bytes[i] == '\r' && (i + 1 == bytes.length || bytes[i + 1] != '\n'))) {
                line++;
            }
        }
        return line;
    }

    static boolean isUtf8(byte[] bytes) {
        try (Reader in = new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8.newDecoder())) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static int markLength(byte[] bytes) {
        return bytes.length >= 3 && bytes[0] == (byte) 0xef && bytes[1] == (byte) 0xbb && bytes[2] == (byte) 0xbf
                ? 3
                : 0;
    }

    /** Goes by the mark or, since these formats start with ASCII, by where the zero bytes are. */
    private static Charset charset(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(4);
        }
        if (head.length < 2) {
            return UTF_8;
        }
        boolean little = (head[0] == (byte) 0xff && head[1] == (byte) 0xfe) || (head[0] != 0 && head[1] == 0);
        boolean big = (head[0] == (byte) 0xfe && head[1] == (byte) 0xff) || head[0] == 0;
        if (little) {
            boolean wide = head.length == 4 && head[2] == 0 && head[3] == 0;
            return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (big) {
            return head[0] == 0 && head[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        return UTF_8;
    }

    private static byte[] read(Path file, int size) throws IOException {
        byte[] bytes = new byte[size];
        try (InputStream in = Files.newInputStream(file)) {
            int filled = 0;
            while (filled < size) {
                int count = in.read(bytes, filled, Math.min(CHUNK, size - filled));
                if (count < 0) {
                    return Arrays.copyOf(bytes, filled);
                }
                filled += count;
            }
        }
        return bytes;
    }

    /** Measures the text first, since a buffer that grows could take several times the limit. */
    private static byte[] transcode(Path file, Charset charset, long maxBytes) throws IOException {
        int size = transcode(file, charset, new byte[0]);
        if (size < 0 || size > maxBytes) {
            throw tooLarge(file, maxBytes);
        }
        byte[] bytes = new byte[size];
        transcode(file, charset, bytes);
        return bytes;
    }

    /** Fills the array as far as it goes, and gives the size of the whole text as UTF-8. */
    private static int transcode(Path file, Charset charset, byte[] target) throws IOException {
        Sink sink = new Sink(target);
        try (Reader in = new InputStreamReader(Files.newInputStream(file), charset.newDecoder());
                Writer out = new OutputStreamWriter(sink, UTF_8)) {
            in.transferTo(out);
        }
        return sink.size;
    }

    private static final class Sink extends OutputStream {
        private final byte[] target;
        private int size;

        Sink(byte[] target) {
            this.target = target;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] source, int offset, int length) {
            if (size >= 0 && length <= target.length - size) {
                System.arraycopy(source, offset, target, size, length);
            }
            size += length;
        }
    }

    private static SpecException tooLarge(Path file, long maxBytes) {
        String limit = maxBytes >= MEGABYTE ? maxBytes / MEGABYTE + " MB" : maxBytes + " bytes";
        return problem(file, "the file is larger than the limit of " + limit + ". Check that it is the right file.");
    }

    private static SpecException problem(Path file, String message) {
        return new SpecException(new Location(file.toString(), 0), message);
    }
}
