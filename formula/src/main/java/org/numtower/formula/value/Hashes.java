package org.numtower.formula.value;

import org.numtower.Numeric;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Nesting;
import org.numtower.kernel.work.Steps;

/** Python's {@code hash}. */
public final class Hashes {
    // CPython mixes a tuple's items with one lane of xxHash64, which has these primes.
    private static final long PRIME_1 = 0x9E3779B185EBCA87L;
    private static final long PRIME_2 = 0xC2B2AE3D27D4EB4FL;
    private static final long PRIME_5 = 0x27D4EB2F165667C5L;
    private static final long TUPLE_SALT = 3_527_539;

    private static final long NONE_HASH = 0xFCA86420L;

    private Hashes() {}

    /** Returns 64-bit CPython's value for a number, {@code None} or a tuple of those. For a string it has none. */
    public static long of(Object value, Meter meter) {
        meter.charge(Steps.CALL);
        meter.charge(Cost.LINEAR, value);
        if (Values.widened(value) instanceof Numeric number) {
            return number.pythonHash();
        } else if (value instanceof Sequence sequence && !sequence.isList()) {
            return ofTuple(sequence, meter);
        } else if (value instanceof String text) {
            return text.hashCode();
        } else if (value instanceof None) {
            return NONE_HASH;
        }
        throw ErrorKind.TYPE.error("unhashable type: " + Type.quotedName(value));
    }

    private static long ofTuple(Sequence tuple, Meter meter) {
        long hash = PRIME_5;
        meter.nesting().enter(Nesting.LEVEL);
        for (int i = 0; i < tuple.size(); i++) {
            Errors.stopIfInterrupted();
            hash = Long.rotateLeft(hash + of(tuple.get(i), meter) * PRIME_2, 31) * PRIME_1;
        }
        meter.nesting().leave(Nesting.LEVEL);
        return hash + (tuple.size() ^ PRIME_5 ^ TUPLE_SALT);
    }
}
