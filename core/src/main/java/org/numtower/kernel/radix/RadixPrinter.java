package org.numtower.kernel.radix;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.Radix.Split;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Forks;

/** Prints a natural by dividing it into halves by powers of the radix, in the time of a few multiplications. */
public final class RadixPrinter {
    /** Limbs up to which dividing off one chunk after another beats halving. */
    static final int THRESHOLD = 36;

    /** Limbs from which a {@link LimbTable} beats that too, in decimal. */
    static final int LIMB_TABLE_THRESHOLD = 7;

    /** Limbs from which {@link DecimalTables} beat both. */
    static final int TABLE_THRESHOLD = 8;

    /** Digits from which the parts on a level are worth sharing among threads. */
    private static final int FORK_DIGITS = 200_000;

    private static final byte[] DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz".getBytes(StandardCharsets.US_ASCII);

    private final Radix radix;

    /** The digits, aligned to the right. What is never written stays a zero digit. */
    private final byte[] text;

    private RadixPrinter(Radix radix, int length) {
        this.radix = radix;
        text = new byte[length];
        Arrays.fill(text, (byte) '0');
    }

    /** Returns the digits of a natural in a radix from 2 to 36, in lower case and with no leading zero. */
    public static String print(long[] a, int radix) {
        Radix base = Radix.of(radix);
        return print(a, base, radix == 10 ? DecimalTables.MAX_LENGTH : THRESHOLD);
    }

    static String print(long[] a, Radix radix, int threshold) {
        if (radix.isPowerOfTwo()) {
            return printBitFields(a, radix.twos());
        }
        int chunks = radix.chunksFor(Naturals.bitLength(a));
        RadixPrinter printer = new RadixPrinter(radix, chunks * radix.chunkDigits());
        if (a.length <= threshold) {
            printer.writeChunks(a, printer.text.length);
        } else {
            printer.writeHalves(a, threshold);
        }
        return printer.withoutLeadingZeros();
    }

    private static String printBitFields(long[] a, int width) {
        byte[] text = new byte[(int) Math.max(1, (Naturals.bitLength(a) + width - 1) / width)];
        for (int i = 0; i < text.length; i++) {
            text[text.length - 1 - i] = DIGITS[(int) Naturals.bitsAt(a, (long) i * width) & ((1 << width) - 1)];
        }
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    private String withoutLeadingZeros() {
        int start = 0;
        while (start < text.length - 1 && text[start] == '0') {
            start++;
        }
        return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
    }

    /** A part of the number, and the index in the text where its digits end. */
    @SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and parts are never compared.
    private record Part(long[] value, int end) {}

    // Goes level by level. Alone, it holds one reciprocal at a time. With a pool, the first division leaves threads
    // idle, so they find the other reciprocals meanwhile.
    private void writeHalves(long[] a, int threshold) {
        Split[] splits = radix.splits(text.length, threshold);
        AtomicReferenceArray<Function<long[], Division.Result>> ahead = new AtomicReferenceArray<>(splits.length);
        Part[] parts = {new Part(a, text.length)};
        int level = 0;
        if (text.length >= FORK_DIGITS && Forks.width() > 1) {
            Part[] whole = parts;
            Part[] halves = new Part[2];
            Forks.forEach(splits.length, i -> {
                if (i == 0) {
                    halve(whole, 0, splits[0], divisionBy(splits, 0), halves);
                } else {
                    ahead.set(i, divisionBy(splits, i));
                }
            });
            parts = halves;
            level++;
        }
        for (; level < splits.length; level++) {
            Function<long[], Division.Result> found = ahead.getAndSet(level, null);
            parts = halveAll(parts, splits[level], found != null ? found : divisionBy(splits, level));
        }
        Part[] leaves = parts;
        forEach(leaves.length, i -> writeChunks(leaves[i].value, leaves[i].end));
    }

    // Level k has 2^k divisions. Two repay only a reciprocal of half the quotient's length.
    private static Function<long[], Division.Result> divisionBy(Split[] splits, int level) {
        long[] power = splits[level].oddPower();
        int quotientLength = Limbs.count(Naturals.bitLength(power) + splits[level].shift() + 1);
        return level == 0
                ? value -> Division.divide(value, power)
                : Division.repeatedlyBy(power, level == 1 ? quotientLength / 2 + 1 : quotientLength);
    }

    private Part[] halveAll(Part[] wholes, Split split, Function<long[], Division.Result> byPower) {
        Part[] halves = new Part[2 * wholes.length];
        forEach(wholes.length, i -> halve(wholes, i, split, byPower, halves));
        return halves;
    }

    private static void halve(
            Part[] wholes, int i, Split split, Function<long[], Division.Result> byPower, Part[] halves) {
        long[] value = wholes[i].value;
        Division.Result step = byPower.apply(Naturals.shiftRight(value, split.shift()));
        long[] low = Naturals.join(step.remainder(), split.shift(), Naturals.lowBits(value, split.shift()));
        halves[2 * i] = new Part(step.quotient(), wholes[i].end - split.digits());
        halves[2 * i + 1] = new Part(low, wholes[i].end);
    }

    private void forEach(int parts, IntConsumer action) {
        IntConsumer cancellable = i -> {
            Cancellation.check();
            action.accept(i);
        };
        if (text.length >= FORK_DIGITS) {
            Forks.forEach(parts, cancellable);
        } else {
            for (int i = 0; i < parts; i++) {
                cancellable.accept(i);
            }
        }
    }

    private void writeChunks(long[] a, int end) {
        if (radix.usesTables(a.length, TABLE_THRESHOLD)) {
            writeGroups(DecimalTables.groups(a), end);
            return;
        }
        if (radix.value() == 10 && a.length >= LIMB_TABLE_THRESHOLD && a.length <= DecimalTables.MAX_LENGTH) {
            writeGroups(LimbTable.groups(a), end);
            return;
        }
        long[] rest = a.clone();
        long[] chunks = new long[2];
        int at = end;
        for (int length = a.length; length > 0; length = Limbs.significantLength(rest, 0, length)) {
            radix.byChunk().divideTwice(rest, length, chunks);
            writeChunk(chunks[0], at);
            writeChunk(chunks[1], at - radix.chunkDigits());
            at -= 2 * radix.chunkDigits();
        }
    }

    // The top group's leading zeros would fall on another part's digits.
    private void writeGroups(long[] groups, int end) {
        int top = Limbs.significantLength(groups, 0, groups.length) - 1;
        int at = end;
        ByteBuffer buffer = ByteBuffer.wrap(text);
        for (int i = 0; i < top; i++, at -= DecimalTables.GROUP_DIGITS) {
            DigitWords.write(groups[i], DecimalTables.GROUP_DIGITS, buffer, at);
        }
        for (long rest = groups[top]; rest != 0; rest /= 10) {
            text[--at] = (byte) ('0' + rest % 10);
        }
    }

    // A leading chunk of zero may lie before the start of the text.
    private void writeChunk(long chunk, int end) {
        if (chunk == 0) {
            return;
        }
        if (radix.value() == 10) {
            DigitWords.write(chunk, radix.chunkDigits(), ByteBuffer.wrap(text), end);
            return;
        }
        int at = end;
        for (long rest = chunk; rest != 0; rest /= radix.value()) {
            text[--at] = DIGITS[(int) (rest % radix.value())];
        }
    }
}
