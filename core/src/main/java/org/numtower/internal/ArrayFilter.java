package org.numtower.internal;

import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;

/** Puts the raw bytes of a stored number before the stream's filter, which by itself sees only arrays that are objects. */
public final class ArrayFilter {
    private ArrayFilter() {}

    /**
     * Refuses a run of bytes that the filter would refuse as too long an array. A filter that refuses even an empty one
     * is a list of allowed classes, and has already allowed the number's.
     */
    public static void check(ObjectInputStream in, int length) throws InvalidClassException {
        ObjectInputFilter filter = in.getObjectInputFilter();
        if (filter != null && rejects(filter, length) && !rejects(filter, 0)) {
            throw new InvalidClassException("filter status: REJECTED, for a stored integer of " + length + " bytes");
        }
    }

    private static boolean rejects(ObjectInputFilter filter, int length) {
        return filter.checkInput(new Bytes(length)) == ObjectInputFilter.Status.REJECTED;
    }

    // The stream keeps its counts to itself, so each is given as the least that it can be.
    private record Bytes(long arrayLength) implements ObjectInputFilter.FilterInfo {
        @Override
        public Class<?> serialClass() {
            return byte[].class;
        }

        @Override
        public long depth() {
            return 1;
        }

        @Override
        public long references() {
            return 1;
        }

        @Override
        public long streamBytes() {
            return arrayLength;
        }
    }
}
