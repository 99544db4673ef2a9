package org.numtower;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.AttributedCharacterIterator;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Currency;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.radix.PowersOfTen;
import org.numtower.text.LookAlikes;
import org.numtower.text.NumeralExtent;
import org.numtower.text.StrictParsing;

/**
 * A {@link DecimalFormat} that loses no digit. {@code java.text} sees a {@code Number} that it does not know as a
 * double, so it writes the {@code Decimal} 2.675 as {@code $2.67}. This writes {@code $2.68}.
 *
 * <p>It formats any {@link Real}, {@link Decimal} or number of the JDK, rounded once from the exact value, and otherwise
 * as the pattern formats a {@code BigDecimal}. A double counts with its exact binary value too. NaN, the infinities and
 * negative zero are written as the pattern writes those doubles. It parses to a {@link Fraction}, and takes a
 * plain space or apostrophe where the pattern has a no-break or a curly one.
 *
 * <p>Threads may share a format while none of them calls a setter.
 */
public final class ExactFormat extends NumberFormat {
    private static final long serialVersionUID = 1;

    /** The most digits that are written on either side of the point. */
    private static final int MAX_DIGITS = 1_000_000;

    /** {@code DecimalFormat} takes quadratic time to read digits. */
    private static final int MAX_PARSED_LENGTH = 100_000;

    /** {@code DecimalFormat} counts an exponent in an {@code int}, which wraps round. */
    private static final int MAX_SCIENTIFIC_EXPONENT = 1_000_000_000;

    /** @serial The affixes, the symbols and the rounding mode. Clones share it, so it is replaced and never changed. */
    private DecimalFormat pattern;

    /** @serial It applies before the one rounding, so the pattern's own is 1. */
    private final int multiplier;

    /** @serial Whether the pattern has an exponent. */
    private final boolean scientific;

    private ExactFormat(DecimalFormat format) {
        pattern = (DecimalFormat) format.clone();
        pattern.setMultiplier(1);
        pattern.setParseBigDecimal(true);
        multiplier = format.getMultiplier();
        scientific = NumeralExtent.hasExponent(format);
        setMaximumIntegerDigits(format.getMaximumIntegerDigits());
        setMinimumIntegerDigits(format.getMinimumIntegerDigits());
        setMaximumFractionDigits(format.getMaximumFractionDigits());
        setMinimumFractionDigits(format.getMinimumFractionDigits());
        setGroupingUsed(format.isGroupingUsed());
        setParseIntegerOnly(format.isParseIntegerOnly());
    }

    /**
     * Returns an exact format with the pattern, the symbols and the settings of another.
     *
     * @param format the format to copy; later changes to either do not reach the other
     * @return the exact format
     */
    public static ExactFormat of(DecimalFormat format) {
        return new ExactFormat(format);
    }

    /**
     * Formats a number.
     *
     * @param number a {@code Real}, a {@code Decimal} or a number of the JDK
     * @throws UnsupportedOperandException for any other object
     * @throws DomainException if rounding is needed and the mode is {@code UNNECESSARY}
     * @throws LimitException if either side of the point would have more than 1,000,000 digits
     */
    @Override
    public StringBuffer format(Object number, StringBuffer out, FieldPosition position) {
        Number rounded = rounded(number);
        return withLayout(layout -> layout.format(rounded, out, position));
    }

    @Override
    public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
        return format(Float64.of(number), out, position);
    }

    @Override
    public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
        return format(Int.of(number), out, position);
    }

    @Override
    public AttributedCharacterIterator formatToCharacterIterator(Object number) {
        Number rounded = rounded(Objects.requireNonNull(number, "number"));
        return withLayout(layout -> layout.formatToCharacterIterator(rounded));
    }

    /**
     * Reads a number from the start of a text. Like any {@code NumberFormat}, it ignores what follows the number.
     *
     * @return the exact value
     * @throws ParseException if the text does not start with a finite number
     * @throws LimitException if the number has more than 100,000 characters, or an exponent beyond 1,000,000
     */
    @Override
    public Fraction parse(String text) throws ParseException {
        return (Fraction) super.parse(text);
    }

    /**
     * Reads a number at a position, and moves the position past it.
     *
     * @return the exact value, or null with the error index set if no finite number is there
     * @throws LimitException if the number has more than 100,000 characters, or an exponent beyond 1,000,000
     */
    @Override
    public @Nullable Fraction parse(String text, ParsePosition position) {
        int start = position.getIndex();
        String respelled = LookAlikes.respell(text, start, pattern);
        if (respelled == null) {
            return parseAsSpelled(text, position);
        }
        ParsePosition within = new ParsePosition(0);
        Fraction value = parseAsSpelled(respelled, within);
        position.setIndex(start + within.getIndex());
        if (value == null) {
            position.setErrorIndex(start + within.getErrorIndex());
        }
        return value;
    }

    /**
     * Tells whether parsing is strict.
     *
     * @return true if it is; always false before JDK 23
     */
    public boolean isStrict() {
        return StrictParsing.isOn(pattern);
    }

    /**
     * Makes parsing strict or lenient, as {@code DecimalFormat.setStrict} does. Strict parsing refuses a misplaced
     * grouping separator, and any text after the number.
     *
     * @param strict true to be strict
     * @throws UnsupportedOperationException if that is asked of a JDK before 23, which has no strict parsing
     */
    public void setStrict(boolean strict) {
        pattern = (DecimalFormat) pattern.clone();
        StrictParsing.set(pattern, strict);
    }

    private @Nullable Fraction parseAsSpelled(String text, ParsePosition position) {
        int start = position.getIndex();
        NumeralExtent extent = NumeralExtent.measure(text, start, pattern);
        if (extent.length() > MAX_PARSED_LENGTH) {
            throw new LimitException("a number to parse by a pattern is beyond the limit of 100,000 characters");
        }
        Limits.checkDecimalExponent(extent.exponent());
        Number parsed = withLayout(layout -> layout.parse(text, position));
        if (parsed instanceof BigDecimal value && multiplier != 0) {
            return Fraction.from(value).divide(multiplier);
        } else if (parsed != null) {
            position.setIndex(start);
            position.setErrorIndex(start);
        }
        return null;
    }

    @Override
    public RoundingMode getRoundingMode() {
        return pattern.getRoundingMode();
    }

    @Override
    public void setRoundingMode(RoundingMode mode) {
        pattern = (DecimalFormat) pattern.clone();
        pattern.setRoundingMode(mode);
    }

    @Override
    public @Nullable Currency getCurrency() {
        return pattern.getCurrency();
    }

    @Override
    public void setCurrency(Currency currency) {
        pattern = (DecimalFormat) pattern.clone();
        pattern.setCurrency(currency);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactFormat format
                && super.equals(format)
                && multiplier == format.multiplier
                && withLayout(mine -> mine).equals(format.withLayout(theirs -> theirs));
    }

    @Override
    public int hashCode() {
        return 31 * super.hashCode() + multiplier;
    }

    /** Lends a copy of the pattern with this format's settings. Before JDK 25, copies may share a buffer. */
    private <T> T withLayout(Function<DecimalFormat, T> work) {
        DecimalFormat shared = pattern;
        synchronized (shared) {
            DecimalFormat layout = (DecimalFormat) shared.clone();
            layout.setMaximumIntegerDigits(getMaximumIntegerDigits());
            layout.setMinimumIntegerDigits(getMinimumIntegerDigits());
            layout.setMaximumFractionDigits(getMaximumFractionDigits());
            layout.setMinimumFractionDigits(getMinimumFractionDigits());
            layout.setGroupingUsed(isGroupingUsed());
            layout.setParseIntegerOnly(isParseIntegerOnly());
            return work.apply(layout);
        }
    }

    /** Returns a number times the multiplier, in a form that the layout writes without rounding it again. */
    private Number rounded(Object number) {
        checkDigits(Math.max(getMinimumIntegerDigits(), getMinimumFractionDigits()));
        Object value = number instanceof Number known ? Numeric.from(known) : number;
        if (value instanceof Rational rational) {
            return rounded(rational.toFraction());
        } else if (value instanceof Decimal decimal) {
            return rounded(decimal);
        } else if (value instanceof Real real) {
            return !(real instanceof Exact) && equalsItsDouble(real)
                    ? rounded(real.doubleValue())
                    : rounded(standIn(real));
        }
        throw new UnsupportedOperandException("cannot format "
                + (value == null ? "null" : "a " + value.getClass().getName()) + " as a real number");
    }

    private static boolean equalsItsDouble(Real value) {
        Float64 nearest = Float64.of(value.doubleValue());
        return value.compareTo(nearest.isFinite() ? nearest.toFraction() : nearest) == 0;
    }

    private Number rounded(Decimal value) {
        if (value.isFinite() && !value.isZero()) {
            return rounded(value.toBigDecimal());
        }
        return rounded(value.isNaN() ? Double.NaN : value.doubleValue());
    }

    private Number rounded(double value) {
        boolean hasFraction = Double.isFinite(value) && Double.compare(value, -0.0) != 0;
        return hasFraction ? rounded(Fraction.from(value)) : Double.valueOf(value * multiplier);
    }

    /** The exponent may be huge where the text is short, so its power of ten is formed only if it shows. */
    private BigDecimal rounded(BigDecimal value) {
        Int unscaled = Int.of(value.unscaledValue());
        if (scientific) {
            if (Math.abs((long) value.scale()) > MAX_SCIENTIFIC_EXPONENT) {
                throw new LimitException("an exponent to format is beyond the limit of 1,000,000,000 either way");
            }
            return rounded(unscaled.toFraction()).scaleByPowerOfTen(-value.scale());
        } else if (value.scale() <= 0) {
            checkDigits(-(long) value.scale());
            return rounded(Fraction.from(value));
        }
        // At this scale a value is far below the last place, whatever the multiplier, and rounds as any smaller one.
        long negligible = (long) unscaled.bitLength() + Math.min(getMaximumFractionDigits(), MAX_DIGITS) + Integer.SIZE;
        return rounded(Fraction.of(unscaled, Int.powerOfTen((int) Math.min(value.scale(), negligible))));
    }

    private BigDecimal rounded(Fraction unmultiplied) {
        Fraction value = unmultiplied.multiply(multiplier);
        if (scientific && significantDigits() <= MAX_DIGITS) {
            return value.toBigDecimal(new MathContext((int) significantDigits(), getRoundingMode()));
        }
        if (value.numerator().bitLength() > 3 * MAX_DIGITS && value.abs().compareTo(Int.powerOfTen(MAX_DIGITS)) >= 0) {
            throw tooManyDigits();
        }
        // A huge maximum is the usual way to ask for all the digits, which a decimal that ends can give.
        long places = scientific ? Long.MAX_VALUE : getMaximumFractionDigits();
        long[] denominator = value.denominator().magnitude();
        if (places > PowersOfTen.placesOf(denominator) && PowersOfTen.dividesPowerOfTen(denominator)) {
            places = PowersOfTen.placesOf(denominator);
        }
        checkDigits(places);
        BigDecimal rounded = value.toBigDecimal((int) places, getRoundingMode());
        // The pattern shows the sign of a value that rounds to zero, which a BigDecimal zero would lose.
        return rounded.signum() == 0 ? BigDecimal.valueOf(value.signum(), (int) places + 1) : rounded;
    }

    private long significantDigits() {
        return Math.max(1, (long) getMaximumIntegerDigits() + getMaximumFractionDigits());
    }

    /**
     * Returns a fraction that rounds as a real does. It compares the real only with the points at which the rounding
     * changes, since a real may be unable to tell that it lies exactly on some other point.
     */
    private Fraction standIn(Real value) {
        checkDigits(scientific ? significantDigits() : getMaximumFractionDigits());
        int sign = value.signum();
        if (sign == 0 || multiplier == 0) {
            return Fraction.ZERO;
        } else if (Double.isInfinite(value.doubleValue()) && sign * value.compareTo(unit(MAX_DIGITS, sign)) >= 0) {
            throw tooManyDigits();
        }
        int places = scientific ? (int) significantDigits() - 1 - exponentOf(value, sign) : getMaximumFractionDigits();
        Fraction unit = unit(-places, sign);
        Fraction offset = switch (getRoundingMode()) {
            case HALF_UP, HALF_DOWN, HALF_EVEN -> unit.divide(2);
            case UP, DOWN, CEILING, FLOOR, UNNECESSARY -> Fraction.ZERO;
        };
        int extra = Integer.toString(multiplier).length() - 1;
        Int guess = estimate(value, places + extra).divide(unit).round();
        Int steps = least(guess, k -> sign * value.compareTo(unit.multiply(k).add(offset)) <= 0);
        Fraction point = unit.multiply(steps).add(offset);
        return value.compareTo(point) == 0 ? point : point.subtract(unit.divide(4));
    }

    /**
     * Returns the power of ten of the first digit, after the multiplier. A value that shows as a power of ten, and is
     * just above it, gets the power below: its stand-in is then finer than it need be, and rounds the same.
     */
    private int exponentOf(Real value, int sign) {
        Fraction margin = Fraction.ONE.add(Fraction.of(Int.ONE, Int.powerOfTen((int) significantDigits() + 1)));
        double log = Math.log10(Math.abs(value.doubleValue() * multiplier));
        Int guess = Int.of(Double.isFinite(log) ? (long) Math.floor(log) : 0);
        return least(guess, k -> {
                    Limits.checkDecimalExponent(k.longValue() / 2);
                    return sign * value.compareTo(unit(k.intValue() + 1, sign).multiply(margin)) < 0;
                })
                .intValue();
    }

    /** Returns the number of the given sign that the multiplier makes a power of ten. */
    private Fraction unit(int exponent, int sign) {
        return Fraction.of(10).pow(exponent).divide(sign * Math.abs((long) multiplier));
    }

    private static Fraction estimate(Real value, int places) {
        Real rounded = value.round(places);
        return rounded instanceof Rational rational ? rational.toFraction() : Fraction.from(rounded.doubleValue());
    }

    /** Returns the least integer that passes a test which all greater ones pass, in few steps if it is near a guess. */
    private static Int least(Int guess, Predicate<Int> passes) {
        boolean guessPasses = passes.test(guess);
        Int same = guess;
        Int step = Int.of(guessPasses ? -1 : 1);
        while (passes.test(guess.add(step)) == guessPasses) {
            if (step.bitLength() > 4096) {
                throw new LimitException("this type's round(int) is out by more than the limit of 1,200 digits");
            }
            same = guess.add(step);
            step = step.shiftLeft(1);
        }
        Int other = guess.add(step);
        while (!same.subtract(other).abs().equals(Int.ONE)) {
            Int middle = same.add(other).shiftRight(1);
            if (passes.test(middle) == guessPasses) {
                same = middle;
            } else {
                other = middle;
            }
        }
        return guessPasses ? same : other;
    }

    private static void checkDigits(long count) {
        if (count > MAX_DIGITS) {
            throw tooManyDigits();
        }
    }

    private static LimitException tooManyDigits() {
        return new LimitException("the text would pass the limit of 1,000,000 digits on one side of the point");
    }
}
