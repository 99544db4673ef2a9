package org.numtower;

import java.io.DataOutput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.numtower.decimal.UnpackedDecimal;
import org.numtower.decimal.UnpackedDecimal.Kind;
import org.numtower.internal.ArrayFilter;
import org.numtower.kernel.limbs.Naturals;

/**
 * The one proxy through which every value type is serialized. It stores values, not fields, and rebuilds them through
 * the public factories. Its name and its bytes are promised for good: see docs/stored-forms.md.
 */
final class SerialForm implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    private static final byte VERSION = 1;

    private static final byte INT = 'I';
    private static final byte FRACTION = 'Q';
    private static final byte FLOAT = 'F';
    private static final byte COMPLEX = 'C';
    private static final byte DECIMAL = 'D';
    private static final byte SPECIAL_DECIMAL = 'S';

    /** The bytes for the kinds of a decimal, and those kinds. */
    private static final String KIND_BYTES = "fiqs";

    private static final List<Kind> KINDS = List.of(Kind.FINITE, Kind.INFINITE, Kind.QUIET_NAN, Kind.SIGNALING_NAN);

    /** The longest integer within the size limit, with its sign bit. */
    private static final int MAX_INTEGER_BYTES = Limits.MAX_BITS / Byte.SIZE + 1;

    private transient Numeric value;

    /** Wraps a value of a built-in type. */
    SerialForm(Numeric value) {
        this.value = value;
    }

    /** Returns the error for a stream that holds a value class's own fields, which nothing has checked. */
    static InvalidObjectException bypassed() {
        return new InvalidObjectException("a number can be read only through " + SerialForm.class.getName());
    }

    /**
     * Writes the value.
     *
     * @serialData a version byte, a type byte and the parts. An integer is its length and its big-endian two's
     *     complement bytes.
     */
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeByte(VERSION);
        if (value instanceof Int integer) {
            out.writeByte(INT);
            writeInteger(out, integer.toBigInteger());
        } else if (value instanceof Fraction fraction) {
            out.writeByte(FRACTION);
            writeInteger(out, fraction.numerator().toBigInteger());
            writeInteger(out, fraction.denominator().toBigInteger());
        } else if (value instanceof Float64 real) {
            out.writeByte(FLOAT);
            out.writeDouble(real.doubleValue());
        } else if (value instanceof Complex128 complex) {
            out.writeByte(COMPLEX);
            out.writeDouble(complex.re());
            out.writeDouble(complex.im());
        } else if (value instanceof Decimal decimal && decimal.isOrdinary()) {
            out.writeByte(DECIMAL);
            writeInteger(out, decimal.unscaledValue().toBigInteger());
            out.writeInt(decimal.scale());
        } else {
            UnpackedDecimal special = ((Decimal) value).unpack();
            out.writeByte(SPECIAL_DECIMAL);
            out.writeByte(KIND_BYTES.charAt(KINDS.indexOf(special.kind())));
            out.writeBoolean(special.isSigned());
            writeInteger(out, Naturals.toBigInteger(special.coefficient()));
            out.writeLong(special.exponent());
        }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        byte version = in.readByte();
        if (version != VERSION) {
            throw new InvalidObjectException("unknown version " + version + " of a stored number");
        }
        byte type = in.readByte();
        value = switch (type) {
            case INT -> Int.of(readInteger(in));
            case FRACTION -> readFraction(in);
            case FLOAT -> Float64.of(in.readDouble());
            case COMPLEX -> Complex128.of(in.readDouble(), in.readDouble());
            case DECIMAL -> Decimal.of(new BigDecimal(readInteger(in), in.readInt()));
            case SPECIAL_DECIMAL -> readSpecialDecimal(in);
            default -> throw new InvalidObjectException("unknown type " + type + " of a stored number");
        };
    }

    @Serial
    private Object readResolve() {
        return value;
    }

    private static void writeInteger(DataOutput out, BigInteger integer) throws IOException {
        byte[] bytes = integer.toByteArray();
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static BigInteger readInteger(ObjectInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 1 || length > MAX_INTEGER_BYTES) {
            throw new InvalidObjectException("a stored integer cannot have " + length + " bytes");
        }
        ArrayFilter.check(in, length);
        // This allocates as the bytes arrive, so a false length cannot exhaust the heap.
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new InvalidObjectException("a stored integer is cut short");
        }
        return new BigInteger(bytes);
    }

    private static Decimal readSpecialDecimal(ObjectInputStream in) throws IOException {
        int index = KIND_BYTES.indexOf(in.readByte());
        boolean negative = in.readBoolean();
        BigInteger digits = readInteger(in);
        long exponent = in.readLong();
        UnpackedDecimal parts = index < 0 || digits.signum() < 0
                ? null
                : UnpackedDecimal.tryOf(KINDS.get(index), negative, Naturals.fromBigInteger(digits), exponent);
        if (parts == null) {
            throw new InvalidObjectException("the parts of a stored decimal do not make a value");
        }
        return new Decimal(parts);
    }

    private static Fraction readFraction(ObjectInputStream in) throws IOException {
        Int numerator = Int.of(readInteger(in));
        Int denominator = Int.of(readInteger(in));
        if (denominator.signum() <= 0) {
            throw new InvalidObjectException("a stored fraction's denominator is not positive");
        }
        Fraction fraction = Fraction.of(numerator, denominator);
        if (!fraction.denominator().equals(denominator)) {
            throw new InvalidObjectException("a stored fraction is not in lowest terms");
        }
        return fraction;
    }
}
