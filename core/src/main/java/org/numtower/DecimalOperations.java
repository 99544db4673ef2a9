package org.numtower;

import org.numtower.decimal.Context;
import org.numtower.decimal.DecimalProducts;
import org.numtower.decimal.DecimalQuotients;
import org.numtower.decimal.DecimalSums;
import org.numtower.decimal.Tens;
import org.numtower.decimal.UnpackedDecimal;

/** The four operations in a context. Operands of up to 18 digits are passed as words, which saves unpacking them. */
final class DecimalOperations {
    private DecimalOperations() {}

    static UnpackedDecimal add(Decimal x, Decimal y, boolean subtracts, Context context) {
        if (areWords(x, y) && Math.abs(x.packedScale() - y.packedScale()) <= Tens.WORD_DIGITS) {
            return DecimalSums.addWords(
                    x.word() < 0,
                    Math.abs(x.word()),
                    -x.packedScale(),
                    (y.word() < 0) != subtracts,
                    Math.abs(y.word()),
                    -y.packedScale(),
                    context);
        }
        return subtracts
                ? DecimalSums.subtract(x.unpack(), y.unpack(), context)
                : DecimalSums.add(x.unpack(), y.unpack(), context);
    }

    static UnpackedDecimal multiply(Decimal x, Decimal y, Context context) {
        long exponent = -(long) x.packedScale() - y.packedScale();
        return areWords(x, y)
                ? DecimalProducts.multiplyWords(
                        (x.word() ^ y.word()) < 0, Math.abs(x.word()), Math.abs(y.word()), exponent, context)
                : DecimalProducts.multiply(x.unpack(), y.unpack(), context);
    }

    static UnpackedDecimal divide(Decimal x, Decimal y, Context context) {
        // A longer precision mostly needs more than a word, and the trial would then be made twice.
        long ideal = (long) y.packedScale() - x.packedScale();
        UnpackedDecimal quotient = context.fitsWords() && areWords(x, y) && x.word() != 0 && y.word() != 0
                ? DecimalQuotients.divideWords(
                        (x.word() ^ y.word()) < 0, Math.abs(x.word()), Math.abs(y.word()), ideal, context)
                : null;
        return quotient != null ? quotient : DecimalQuotients.divide(x.unpack(), y.unpack(), context);
    }

    private static boolean areWords(Decimal x, Decimal y) {
        return x.isShort() && y.isShort() && hasWordDigits(x.word()) && hasWordDigits(y.word());
    }

    private static boolean hasWordDigits(long word) {
        return word > -Tens.WORD_LIMIT && word < Tens.WORD_LIMIT;
    }
}
