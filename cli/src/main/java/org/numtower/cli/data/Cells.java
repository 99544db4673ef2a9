package org.numtower.cli.data;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The text of one column, in little more room than it had in the file. Touching fresh memory is much of the time that a
 * long file takes. So the cells lie end to end, each after its length, and only every sixteenth has its place noted.
 */
final class Cells extends AbstractList<String> implements RandomAccess {
    private static final int CELLS_PER_MARK = 16;

    /** A length takes one byte. This value says that it follows in four. */
    private static final byte LONG_CELL = -1;

    private final SavedText source;
    private byte[] text = new byte[64];
    private int length;
    private int[] marks = new int[1];
    private int size;

    // The cell that was last sought, from which the next is one step.
    private int current = -1;
    private int start;
    private int end;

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
            int at = reserve(bytes.length);
            System.arraycopy(bytes, 0, text, at, bytes.length);
        } else {
            int at = reserve(to - from);
            byte[] target = text;
            for (int i = from; i < to; i++) {
                target[at++] = (byte) buffer[i];
            }
        }
    }

    /** Adds a cell of some length, and returns where its text goes. */
    private int reserve(int count) {
        if (count + 1 + Integer.BYTES > text.length - length) {
            text = Arrays.copyOf(text, source.roomFor((long) length + count + 1 + Integer.BYTES));
        }
        if (size++ % CELLS_PER_MARK == 0) {
            mark(size / CELLS_PER_MARK);
        }
        if (count <= Byte.MAX_VALUE) {
            text[length++] = (byte) count;
        } else {
            ByteBuffer.wrap(text, length, 1 + Integer.BYTES).put(LONG_CELL).putInt(count);
            length += 1 + Integer.BYTES;
        }
        length += count;
        return length - count;
    }

    private void mark(int index) {
        if (index == marks.length) {
            marks = Arrays.copyOf(marks, 2 * index);
        }
        marks[index] = length;
    }

    void removeLastCell() {
        size--;
        length = size == 0 ? 0 : end(size - 1);
        current = -1;
    }

    @Override
    public String get(int index) {
        seek(Objects.checkIndex(index, size));
        return trimmed(SavedText.decodeBytes(new String(text, start, end - start, StandardCharsets.ISO_8859_1)));
    }

    @Override
    public int size() {
        return size;
    }

    // A plain number is read from these with no string made.

    int start(int index) {
        seek(index);
        return start;
    }

    int end(int index) {
        seek(index);
        return end;
    }

    char charAt(int position) {
        return (char) Byte.toUnsignedInt(text[position]);
    }

    private void seek(int index) {
        if (current < 0 || index < current || index - current > CELLS_PER_MARK) {
            current = index - index % CELLS_PER_MARK - 1;
            end = marks[index / CELLS_PER_MARK];
        }
        for (; current < index; current++) {
            boolean isLong = text[end] == LONG_CELL;
            start = end + (isLong ? 1 + Integer.BYTES : 1);
            end = start + (isLong ? ByteBuffer.wrap(text).getInt(end + 1) : text[end]);
        }
    }
}
