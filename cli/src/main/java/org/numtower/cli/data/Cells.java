package org.numtower.cli.data;

import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** The text of one column. The cells lie end to end, since a string for each would take ten times the room. */
final class Cells extends AbstractList<String> implements RandomAccess {
    private final SavedText source;
    private byte[] text = new byte[64];
    private int length;
    private int[] ends = new int[16];
    private int size;

    Cells(SavedText source) {
        this.source = source;
    }

    /** Removes spaces of every kind from the ends of a cell. */
    static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c);
    }

    /** Takes characters as {@link SavedText} gives them. Those of wide text are kept in UTF-8. */
    void append(char[] buffer, int from, int to) {
        if (source.isWide()) {
            byte[] bytes = new String(buffer, from, to - from).getBytes(StandardCharsets.UTF_8);
            int start = reserve(bytes.length);
            System.arraycopy(bytes, 0, text, start, bytes.length);
        } else {
            int start = reserve(to - from);
            byte[] target = text;
            for (int i = from; i < to; i++) {
                target[start++] = (byte) buffer[i];
            }
        }
    }

    /** Adds a cell of some length, and returns where it starts. */
    private int reserve(int count) {
        if (size == ends.length || count > text.length - length) {
            grow(count);
        }
        length += count;
        ends[size++] = length;
        return length - count;
    }

    private void grow(int count) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, source.roomFor(size));
        }
        if (count > text.length - length) {
            text = Arrays.copyOf(text, source.roomFor((long) length + count));
        }
    }

    void truncate(int newSize) {
        length = start(newSize);
        size = newSize;
    }

    @Override
    public String get(int index) {
        int start = start(Objects.checkIndex(index, size));
        return trimmed(SavedText.decodeBytes(new String(text, start, end(index) - start, StandardCharsets.ISO_8859_1)));
    }

    @Override
    public int size() {
        return size;
    }

    // A plain number is read from these with no string made.

    int start(int index) {
        return index == 0 ? 0 : ends[index - 1];
    }

    int end(int index) {
        return ends[index];
    }

    char charAt(int position) {
        return (char) Byte.toUnsignedInt(text[position]);
    }
}
