package org.numtower.real;

import java.math.RoundingMode;
import java.util.Formatter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.LimitException;
import org.numtower.ball.Ball;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;
import org.numtower.text.DecimalDigits;
import org.numtower.text.FloatLayout;
import org.numtower.text.FormatSpec;

/** Writes a recipe as text. */
final class RealText {
    /** The significant digits of a text that names no precision. */
    private static final int FIGURES = 20;

    private RealText() {}

    static String format(Recipe x, String text) {
        FormatSpec spec = Balls.TOWER.floatSpec(text);
        if (spec.type() != FormatSpec.NO_TYPE || spec.hasPrecision()) {
            return layOut(x, spec);
        }
        return Rationality.glance(x)
                .map(fraction -> fraction.format(text))
                .orElseGet(() -> layOut(x, withFigures(spec)));
    }

    static void formatTo(Recipe x, Formatter formatter, int flags, int width, int precision) {
        String text = precision < 0 ? toString(x) : format(x, "." + precision + "f");
        Balls.TOWER.write(text, formatter, flags, width);
    }

    static String toString(Recipe x) {
        // Digits come first, so that a value that has none is given up once.
        String digits = x.fraction() == null ? digits(x) : null;
        try {
            Optional<Fraction> fraction = digits == null ? Optional.ofNullable(x.fraction()) : Rationality.glance(x);
            if (fraction.isPresent()) {
                return fraction.get().toString();
            }
        } catch (LimitException e) {
            // Then it is not known to be a fraction.
        }
        return digits == null ? bound(x) : digits;
    }

    /** Returns the first digits and an ellipsis, or null if they are beyond the limits. */
    private static @Nullable String digits(Recipe x) {
        // A value that cannot be told from a tie at one length is far from any tie at the next.
        for (int figures = FIGURES; figures <= FIGURES + 1; figures++) {
            try {
                String digits = format(x, "#." + figures + "g");
                int end = digits.contains("e") ? digits.indexOf('e') : digits.length();
                return digits.substring(0, digits.charAt(end - 1) == '.' ? end - 1 : end) + "..."
                        + digits.substring(end);
            } catch (LimitException e) {
                if (!hasDigits(x)) {
                    break;
                }
            }
        }
        return null;
    }

    private static FormatSpec withFigures(FormatSpec spec) {
        return new FormatSpec(
                spec.padding(),
                spec.plus(),
                spec.unsignedZero(),
                spec.alternate(),
                spec.wholeSeparator(),
                FIGURES,
                spec.placeSeparator(),
                spec.type());
    }

    private static boolean hasDigits(Recipe x) {
        Ball ball = x.facts().recall(0);
        return ball != null && !ball.containsZero();
    }

    /** Says what is known of a value whose first digit is not. */
    private static String bound(Recipe x) {
        Ball ball = x.facts().recall(0);
        if (ball == null || ball.upperLog2() > 0) {
            return "<an exact real beyond the limits>";
        }
        long places = (long) ((double) Math.min(-ball.upperLog2(), Evaluation.MAX_LOG2) / Refinement.BITS_PER_DIGIT);
        return "0 +/- 1e-" + places;
    }

    private static String layOut(Recipe x, FormatSpec spec) {
        int precision = spec.precisionOrDefault();
        RealRounding.Rounded rounded = switch (spec.type()) {
            case 'f', 'F' -> RealRounding.toPlaces(x, precision, RoundingMode.HALF_EVEN);
            case '%' -> RealRounding.toPlaces(x, precision + 2L, RoundingMode.HALF_EVEN);
            case 'e', 'E' -> RealRounding.toFigures(x, precision + 1, RoundingMode.HALF_EVEN);
            default -> RealRounding.toFigures(x, Math.max(precision, 1), RoundingMode.HALF_EVEN);
        };
        Ball whole = rounded.whole();
        boolean isNegative = whole.isZero() ? !spec.unsignedZero() && RealRounding.isNegative(x) : whole.sign() < 0;
        Metering.charge(Steps.radix((double) Math.max(whole.upperLog2(), 0) / Long.SIZE));
        return FloatLayout.fraction(isNegative, new DecimalDigits(whole.digits(), -rounded.places()), spec);
    }
}
