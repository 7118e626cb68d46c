package dev.vkgen.spec.parse;

import java.io.InputStream;
import java.util.Arrays;

/**
 * A JSON text with the objects at its third level emptied: in {@code validusage.json}, the rules of each struct and
 * command. Matching brackets is several times quicker than parsing, and most of those rules are never asked for.
 *
 * <p>It judges nothing. A text whose brackets or quotes do not match passes through whole, for the parser to report.
 */
final class Outline extends InputStream {
    private static final int LEVEL = 3;
    private static final int MAX_GAPS = 100_000;

    private final byte[] bytes;

    /** Where each gap starts and ends in the text, and where it would be in the outline. */
    private int[] starts = new int[4096];

    private int[] ends = new int[starts.length];
    private int[] outlineStarts = new int[starts.length];
    private int gaps;
    private int leftOut;

    private int position;
    private int nextGap;

    Outline(byte[] bytes) {
        this.bytes = bytes;
        if (!findGaps()) {
            gaps = 0;
        }
    }

    /** The offset in the text of the byte at this offset in the outline. */
    int original(int offset) {
        int found = Arrays.binarySearch(outlineStarts, 0, gaps, offset);
        int lastGap = found >= 0 ? found : -found - 2;
        return lastGap < 0 ? offset : ends[lastGap] + (offset - outlineStarts[lastGap]);
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int filled = 0;
        while (filled < length && position < bytes.length) {
            int stop = nextGap < gaps ? starts[nextGap] : bytes.length;
            int count = Math.min(length - filled, stop - position);
            System.arraycopy(bytes, position, target, offset + filled, count);
            filled += count;
            position += count;
            if (position == stop && nextGap < gaps) {
                position = ends[nextGap++];
            }
        }
        return filled == 0 && length > 0 ? -1 : filled;
    }

    /** Says whether every bracket and quote has its match. */
    private boolean findGaps() {
        // One bit for each open bracket, set for a brace.
        long open = 0;
        int depth = 0;
        int start = 0;
        int at = nextBracket(bytes, 0);
        for (; at >= 0 && at < bytes.length; at = nextBracket(bytes, at + 1)) {
            byte bracket = bytes[at];
            long brace = bracket == '{' || bracket == '}' ? 1 : 0;
            if (bracket == '{' || bracket == '[') {
                open = open << 1 | brace;
                if (++depth == LEVEL) {
                    start = at + 1;
                } else if (depth == Long.SIZE) {
                    return false;
                }
            } else {
                if (depth == 0 || (open & 1) != brace) {
                    return false;
                }
                if (depth-- == LEVEL && brace == 1 && gaps < MAX_GAPS) {
                    addGap(start, at);
                }
                open >>>= 1;
            }
        }
        return at >= 0 && depth == 0;
    }

    /** The next bracket outside strings, or the end of the text; -1 if a string is left open. */
    private static int nextBracket(byte[] bytes, int from) {
        for (int at = from; at < bytes.length; at++) {
            byte b = bytes[at];
            if (b == '"') {
                at = endOfString(bytes, at + 1);
                if (at < 0) {
                    return -1;
                }
            } else if (b >= '[' && (b == '{' || b == '}' || b == '[' || b == ']')) {
                return at;
            }
        }
        return bytes.length;
    }

    private static int endOfString(byte[] bytes, int from) {
        for (int at = from; at < bytes.length; at++) {
            if (bytes[at] == '"') {
                int before = at - 1;
                while (bytes[before] == '\\') {
                    before--;
                }
                if ((at - before) % 2 == 1) {
                    return at;
                }
            }
        }
        return -1;
    }

    private void addGap(int start, int end) {
        if (gaps == starts.length) {
            starts = Arrays.copyOf(starts, 2 * gaps);
            ends = Arrays.copyOf(ends, 2 * gaps);
            outlineStarts = Arrays.copyOf(outlineStarts, 2 * gaps);
        }
        starts[gaps] = start;
        ends[gaps] = end;
        outlineStarts[gaps++] = start - leftOut;
        leftOut += end - start;
    }
}
