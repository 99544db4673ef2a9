package org.numtower.text;

import java.util.HexFormat;
import org.numtower.ieee.DoubleParts;

/** The texts that Python gives floats and complex numbers when no format is asked for. */
public final class FloatText {
    private static final int STORED_HEX_DIGITS = DoubleParts.STORED_BITS / 4;

    private FloatText() {}

    /** Returns Python's {@code repr}: the shortest digits that read back as {@code value}. */
    public static String repr(double value) {
        return FloatLayout.real(value, FormatSpec.PLAIN);
    }

    /** Returns Python's {@code float.hex}, such as {@code 0x1.8000000000000p+1} for 3. */
    public static String hex(double value) {
        if (!Double.isFinite(value)) {
            return repr(value);
        }
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
        if (value == 0) {
            return sign + "0x0.0p+0";
        }
        long significand = DoubleParts.significand(value);
        String places = HexFormat.of().toHexDigits(significand, STORED_HEX_DIGITS);
        int exponent = DoubleParts.exponent(value) + DoubleParts.STORED_BITS;
        return sign + "0x" + (significand >> DoubleParts.STORED_BITS) + "." + places + (exponent < 0 ? "p" : "p+")
                + exponent;
    }

    /** Returns Python's {@code str} of a complex number, such as {@code (1+2j)} or {@code 2j}. */
    public static String complex(double real, double imaginary) {
        return FloatLayout.complex(real, imaginary, FormatSpec.PLAIN);
    }
}
