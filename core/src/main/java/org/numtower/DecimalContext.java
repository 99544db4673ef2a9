package org.numtower;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.numtower.decimal.Context;
import org.numtower.decimal.DecimalOrder;
import org.numtower.decimal.DecimalProducts;
import org.numtower.decimal.DecimalQuotients;
import org.numtower.decimal.DecimalRoots;
import org.numtower.decimal.DecimalSums;
import org.numtower.decimal.Digitwise;
import org.numtower.decimal.Exponentiation;
import org.numtower.decimal.ModularPower;
import org.numtower.decimal.Quantization;
import org.numtower.decimal.RoundingDirection;
import org.numtower.decimal.Signals;
import org.numtower.decimal.Transcendentals;
import org.numtower.decimal.UnpackedDecimal;

/**
 * A precision, a rounding and a range of exponents, with the operations of the General Decimal Arithmetic standard in
 * them. It is Python's {@code decimal.Context}, but immutable, and never global.
 *
 * <pre>{@code
 * DecimalContext.of(50).sqrt(Decimal.from(2))   // 1.4142135623730950488016887242096980785696718753769
 * }</pre>
 *
 * <p>Each operation takes its operands with all of their digits, and rounds its result once. It may raise {@linkplain
 * Signal signals}. One that is trapped throws; any other lets the operation give the standard's result, which may be
 * an infinity or a NaN. Unless it is told otherwise, a context traps {@code INVALID_OPERATION}, {@code
 * DIVISION_BY_ZERO} and {@code OVERFLOW}. {@link #withFlags} reports all signals.
 *
 * <p>Time depends on the digits of the operands and of the result, not on their exponents or on a precision that the
 * result does not fill. A result of over 100,000,000 digits throws {@link LimitException}, and so does an inexact
 * exponential, logarithm or power of over 10,000,000.
 */
public final class DecimalContext {
    /** What an operation can report besides its result. Of several that are trapped, the first here is thrown. */
    public enum Signal {
        /** There is no answer, and the result is NaN. Trapped, it is a {@link DomainException}. */
        INVALID_OPERATION(Signals.INVALID_OPERATION),
        /** The result is exactly infinite. Trapped, it is a {@link DivisionByZeroException}. */
        DIVISION_BY_ZERO(Signals.DIVISION_BY_ZERO),
        /** The result is too large, and is infinite or the largest number. Trapped, an {@link OverflowException}. */
        OVERFLOW(Signals.OVERFLOW),
        /** The result is both subnormal and inexact. Trapped, this and the rest are a {@link DomainException}. */
        UNDERFLOW(Signals.UNDERFLOW),
        /** The result is nearer to zero than 10 to the least exponent, so it has fewer digits than the precision. */
        SUBNORMAL(Signals.SUBNORMAL),
        /** Rounding changed the value. */
        INEXACT(Signals.INEXACT),
        /** Rounding dropped digits, even if only zeros. */
        ROUNDED(Signals.ROUNDED),
        /** The exponent was changed to fit the range. */
        CLAMPED(Signals.CLAMPED);

        private final int bit;

        Signal(int bit) {
            this.bit = bit;
        }
    }

    /** The rarely used operations, for {@link #apply}. They are named as in Python's {@code Context}. */
    public enum Operation {
        /** The order of two values, as -1, 0, 1 or NaN. */
        COMPARE(2),
        /** As {@link #COMPARE}, but any NaN is invalid. */
        COMPARE_SIGNAL(2),
        /** An order that tells every two representations apart: {@code 1.0} is below {@code 1}, and NaN is last. */
        COMPARE_TOTAL(2),
        /** As {@link #COMPARE_TOTAL}, without the signs. */
        COMPARE_TOTAL_MAG(2),
        /** The first operand with the sign of the second, not rounded. */
        COPY_SIGN(2),
        /** The exponent of the leading digit. */
        LOGB(1),
        /** The digit-by-digit <i>and</i> of two integers whose digits are all 0 or 1. */
        LOGICAL_AND(2),
        /** The digit-by-digit <i>not</i> of one such integer, over the whole precision. */
        LOGICAL_INVERT(1),
        /** The digit-by-digit <i>or</i> of two such integers. */
        LOGICAL_OR(2),
        /** The digit-by-digit <i>exclusive or</i> of two such integers. */
        LOGICAL_XOR(2),
        /** The greater of two. A number wins over a quiet NaN. */
        MAX(2),
        /** As {@link #MAX}, by magnitude. */
        MAX_MAG(2),
        /** The lesser of two. A number wins over a quiet NaN. */
        MIN(2),
        /** As {@link #MIN}, by magnitude. */
        MIN_MAG(2),
        /** The nearest number of the context below the operand. */
        NEXT_MINUS(1),
        /** The nearest number of the context above the operand. */
        NEXT_PLUS(1),
        /** The first operand's neighbour on the side of the second. */
        NEXT_TOWARD(2),
        /** The operand rounded, and without trailing zeros. */
        NORMALIZE(1),
        /** {@code 0 + x}. Unlike {@link DecimalContext#round(Decimal)}, it clears a zero's sign and signals an sNaN. */
        PLUS(1),
        /**
         * Python's {@code power}, for matching its output. A whole power is rounded at each squaring, so about one in a
         * thousand is a unit away from the nearest, which {@link DecimalContext#pow} gives.
         */
        POWER_BY_STEPS(2),
        /** Python's {@code power} with a modulus, for three whole operands. The result has the sign of the power. */
        POWER_MODULO(3),
        /** What the nearest whole quotient leaves, a tie going to the even one. */
        REMAINDER_NEAR(2),
        /** The first operand's digits, as many as the precision, turned left by the second. */
        ROTATE(2),
        /** The first operand times 10 to the second. */
        SCALEB(2),
        /** As {@link #ROTATE}, but the digits that leave are lost. */
        SHIFT(2),
        /** As {@link #TO_INTEGRAL_VALUE}, but it signals the rounding. */
        TO_INTEGRAL_EXACT(1),
        /** The operand rounded to a whole number of any length. */
        TO_INTEGRAL_VALUE(1);

        private final int arity;

        Operation(int arity) {
            this.arity = arity;
        }

        /** {@return how many operands this takes} */
        public int arity() {
            return arity;
        }
    }

    private static final int USUAL_TRAPS = Signals.INVALID_OPERATION | Signals.DIVISION_BY_ZERO | Signals.OVERFLOW;

    /** Python's default, in which {@link Decimal}'s own methods work: 28 digits, and exponents within 999,999. */
    public static final DecimalContext DEFAULT = usual(28, RoundingMode.HALF_EVEN, -999_999, 999_999, false);

    /** IEEE 754's decimal32: 7 digits, half even, and exponents from -95 to 96. */
    public static final DecimalContext DECIMAL32 = usual(7, RoundingMode.HALF_EVEN, -95, 96, true);

    /** IEEE 754's decimal64: 16 digits, half even, and exponents from -383 to 384. */
    public static final DecimalContext DECIMAL64 = usual(16, RoundingMode.HALF_EVEN, -383, 384, true);

    /** IEEE 754's decimal128: 34 digits, half even, and exponents from -6,143 to 6,144. */
    public static final DecimalContext DECIMAL128 = usual(34, RoundingMode.HALF_EVEN, -6143, 6144, true);

    /**
     * Never rounds: a result that does not end, such as 1/3, throws {@link DomainException}. It has the greatest
     * precision and range, and the rounding mode {@code UNNECESSARY}.
     */
    public static final DecimalContext EXACT = usual(
            UnpackedDecimal.MAX_PRECISION,
            RoundingMode.UNNECESSARY,
            -UnpackedDecimal.MAX_EXPONENT,
            UnpackedDecimal.MAX_EXPONENT,
            false);

    private final Settings settings;
    private final Context rules;

    private DecimalContext(Settings settings) {
        this.settings = settings;
        rules = settings.rules();
    }

    private static DecimalContext usual(int precision, RoundingMode mode, long min, long max, boolean clamps) {
        return new DecimalContext(new Settings(precision, mode, min, max, clamps, USUAL_TRAPS, null));
    }

    /**
     * {@return {@link #DEFAULT} with another precision}
     *
     * @param precision the significant digits of a result
     * @throws DomainException if the precision is not positive
     * @throws LimitException if it is above 999,999,999
     */
    public static DecimalContext of(int precision) {
        return DEFAULT.withPrecision(precision);
    }

    /**
     * {@return a context that rounds as a {@code MathContext} does, with exponents within 999,999,999} A precision of 0
     * gives {@link #EXACT}.
     *
     * @param context the precision and the rounding mode
     * @throws LimitException if the precision is above 999,999,999
     */
    public static DecimalContext from(MathContext context) {
        return context.getPrecision() == 0
                ? EXACT
                : usual(context.getPrecision(), context.getRoundingMode(), -999_999_999, 999_999_999, false);
    }

    /**
     * {@return this context with another precision}
     *
     * @param precision the significant digits of a result
     * @throws DomainException if the precision is not positive
     * @throws LimitException if it is above 999,999,999
     */
    public DecimalContext withPrecision(int precision) {
        Settings s = settings;
        return new DecimalContext(new Settings(precision, s.mode, s.min, s.max, s.clamps, s.traps, s.flags));
    }

    /**
     * {@return this context with another rounding} Under {@code UNNECESSARY}, an inexact result always throws.
     *
     * @param mode how to round
     */
    public DecimalContext withRounding(RoundingMode mode) {
        return rounding(Objects.requireNonNull(mode, "mode"));
    }

    /**
     * {@return this context with the standard's eighth rounding, Python's {@code ROUND_05UP}} It goes towards zero
     * unless the last digit would then be 0 or 5, so a result can be rounded again to fewer digits with no double error.
     */
    public DecimalContext withRounding05Up() {
        return rounding(null);
    }

    private DecimalContext rounding(@Nullable RoundingMode mode) {
        Settings s = settings;
        return new DecimalContext(new Settings(s.precision, mode, s.min, s.max, s.clamps, s.traps, s.flags));
    }

    /**
     * {@return this context with another range}
     *
     * @param min Python's {@code Emin}: a result whose leading digit has a lower exponent is subnormal
     * @param max Python's {@code Emax}: a result whose leading digit has a higher exponent overflows
     * @param clamps whether to append zeros so that no exponent is above {@code max - precision + 1}, as IEEE 754 does
     * @throws DomainException if {@code min} is positive or {@code max} is negative
     * @throws LimitException if either has more than 18 digits
     */
    public DecimalContext withExponents(long min, long max, boolean clamps) {
        Settings s = settings;
        return new DecimalContext(new Settings(s.precision, s.mode, min, max, clamps, s.traps, s.flags));
    }

    /**
     * {@return this context with other traps}
     *
     * @param traps the signals that shall throw; with none, every operation gives a result
     */
    public DecimalContext withTraps(Set<Signal> traps) {
        int bits = traps.stream().mapToInt(trap -> trap.bit).reduce(0, (a, b) -> a | b);
        Settings s = settings;
        return new DecimalContext(new Settings(s.precision, s.mode, s.min, s.max, s.clamps, bits, s.flags));
    }

    /**
     * {@return this context, reporting every signal to the caller} It is as thread-safe as {@code flags} is.
     *
     * @param flags takes each signal as it is raised, before any trap; typically {@code set::add}
     */
    public DecimalContext withFlags(Consumer<? super Signal> flags) {
        Objects.requireNonNull(flags, "flags");
        Settings s = settings;
        return new DecimalContext(new Settings(s.precision, s.mode, s.min, s.max, s.clamps, s.traps, flags));
    }

    /** {@return the most significant digits that a result has} */
    public int precision() {
        return settings.precision;
    }

    /** {@return the rounding mode, which is empty after {@link #withRounding05Up}} */
    public Optional<RoundingMode> roundingMode() {
        return Optional.ofNullable(settings.mode);
    }

    /** {@return the least exponent of the leading digit of a normal number} */
    public long minExponent() {
        return settings.min;
    }

    /** {@return the greatest exponent of the leading digit of a result} */
    public long maxExponent() {
        return settings.max;
    }

    /** {@return whether large results are given zeros in place of a high exponent} */
    public boolean clamps() {
        return settings.clamps;
    }

    /** {@return the signals that throw} */
    public Set<Signal> traps() {
        Set<Signal> traps = EnumSet.allOf(Signal.class);
        traps.removeIf(signal -> (settings.traps & signal.bit) == 0);
        return Collections.unmodifiableSet(traps);
    }

    /**
     * Reads text as {@link Decimal#parse} does, and also {@code -0}, {@code Infinity}, {@code NaN} and {@code sNaN}.
     * {@link #EXACT} reads back whatever {@link Decimal#toString} writes.
     *
     * @param text the text to read
     * @return its value, rounded
     * @throws NumberParseException if the text is not a decimal and {@code INVALID_OPERATION} is trapped
     */
    public Decimal parse(String text) {
        try {
            return new Decimal(rules.admit(NumberParser.parseDecimal(text, true)));
        } catch (NumberParseException e) {
            settings.report(Signals.INVALID_OPERATION);
            if ((settings.traps & Signals.INVALID_OPERATION) != 0) {
                throw e;
            }
            return Decimal.NAN;
        }
    }

    /**
     * {@return what {@link Decimal#format} gives, but rounded in this context's mode}
     *
     * @param x any decimal
     * @param spec a Python format spec
     * @throws NumberParseException if the spec is not valid for a decimal
     */
    public String format(Decimal x, String spec) {
        return NumberFormatter.format(x, spec, DEFAULT.rounding(settings.mode).rules);
    }

    /**
     * {@return {@code x} rounded to this context} It is Python's {@code create_decimal}: a zero keeps its sign.
     *
     * @param x any decimal
     */
    public Decimal round(Decimal x) {
        return new Decimal(rules.admit(x.unpack()));
    }

    /**
     * {@return {@code x} rounded at a decimal place} A result longer than the precision is invalid.
     *
     * @param x any decimal
     * @param digits the places to keep after the point; -1 rounds to tens
     */
    public Decimal round(Decimal x, int digits) {
        return quantize(x, Decimal.of(1, digits));
    }

    /**
     * {@return {@code x} rounded at the last place of {@code model}} A result longer than the precision is invalid.
     *
     * @param x any decimal
     * @param model a decimal with the exponent that is wanted, such as {@code 0.01}
     */
    public Decimal quantize(Decimal x, Decimal model) {
        return new Decimal(Quantization.quantize(x.unpack(), model.unpack(), rules));
    }

    /**
     * {@return {@code 0 - x}}
     *
     * @param x any decimal
     */
    public Decimal negate(Decimal x) {
        return new Decimal(DecimalSums.minus(x.unpack(), rules));
    }

    /**
     * {@return {@code x} without its sign}
     *
     * @param x any decimal
     */
    public Decimal abs(Decimal x) {
        return new Decimal(DecimalSums.abs(x.unpack(), rules));
    }

    /**
     * {@return {@code x + y}}
     *
     * @param x one term
     * @param y the other
     */
    public Decimal add(Decimal x, Decimal y) {
        return new Decimal(DecimalOperations.add(x, y, false, rules));
    }

    /**
     * {@return {@code x - y}}
     *
     * @param x the number to take from
     * @param y the number to take away
     */
    public Decimal subtract(Decimal x, Decimal y) {
        return new Decimal(DecimalOperations.add(x, y, true, rules));
    }

    /**
     * {@return {@code x * y}}
     *
     * @param x one factor
     * @param y the other
     */
    public Decimal multiply(Decimal x, Decimal y) {
        return new Decimal(DecimalOperations.multiply(x, y, rules));
    }

    /**
     * {@return {@code x * y + z}, rounded only once}
     *
     * @param x one factor
     * @param y the other
     * @param z the number to add
     */
    public Decimal fma(Decimal x, Decimal y, Decimal z) {
        return new Decimal(DecimalProducts.fma(x.unpack(), y.unpack(), z.unpack(), rules));
    }

    /**
     * {@return {@code x / y}}
     *
     * @param x the dividend
     * @param y the divisor
     */
    public Decimal divide(Decimal x, Decimal y) {
        return new Decimal(DecimalOperations.divide(x, y, rules));
    }

    /**
     * {@return the whole part of {@code x / y}} One longer than the precision is invalid.
     *
     * @param x the dividend
     * @param y the divisor
     */
    public Decimal divideInteger(Decimal x, Decimal y) {
        return new Decimal(DecimalQuotients.divideInteger(x.unpack(), y.unpack(), rules));
    }

    /**
     * {@return what {@link #divideInteger} leaves, with the sign of {@code x}}
     *
     * @param x the dividend
     * @param y the divisor
     */
    public Decimal remainder(Decimal x, Decimal y) {
        return new Decimal(DecimalQuotients.remainder(x.unpack(), y.unpack(), false, rules));
    }

    /**
     * {@return {@code x} to the power {@code y}, correctly rounded} If {@code y} is not whole, the result counts as
     * inexact and has all the digits of the precision.
     *
     * @param x the base, which may be negative only if {@code y} is whole
     * @param y the exponent
     */
    public Decimal pow(Decimal x, Decimal y) {
        return new Decimal(Exponentiation.pow(x.unpack(), y.unpack(), rules));
    }

    /**
     * {@return the square root, correctly rounded} The standard rounds it half to even in every context.
     *
     * @param x any decimal
     */
    public Decimal sqrt(Decimal x) {
        return new Decimal(DecimalRoots.sqrt(x.unpack(), rules));
    }

    /**
     * {@return e to the power {@code x}, correctly rounded} The standard rounds it half to even in every context.
     *
     * @param x any decimal
     */
    public Decimal exp(Decimal x) {
        return new Decimal(Transcendentals.exp(x.unpack(), rules));
    }

    /**
     * {@return the natural logarithm, correctly rounded} The standard rounds it half to even in every context.
     *
     * @param x any decimal
     */
    public Decimal ln(Decimal x) {
        return new Decimal(Transcendentals.log(x.unpack(), false, rules));
    }

    /**
     * {@return the common logarithm, correctly rounded} The standard rounds it half to even in every context.
     *
     * @param x any decimal
     */
    public Decimal log10(Decimal x) {
        return new Decimal(Transcendentals.log(x.unpack(), true, rules));
    }

    /**
     * {@return the standard's name for what {@code x} is in this context} It is {@code NaN}, {@code sNaN}, or a sign
     * before {@code Infinity}, {@code Normal}, {@code Subnormal} or {@code Zero}.
     *
     * @param x any decimal
     */
    public String numberClass(Decimal x) {
        UnpackedDecimal value = x.unpack();
        if (value.isNaN()) {
            return value.isSignaling() ? "sNaN" : "NaN";
        }
        String size = value.isZero() ? "Zero" : value.adjusted() < settings.min ? "Subnormal" : "Normal";
        return (value.isSigned() ? "-" : "+") + (value.isInfinite() ? "Infinity" : size);
    }

    /**
     * {@return the result of one of the standard's other operations}
     *
     * @param operation what to do
     * @param operands as many as it {@linkplain Operation#arity takes}
     * @throws IllegalArgumentException for another number of operands
     */
    public Decimal apply(Operation operation, Decimal... operands) {
        if (operands.length != operation.arity) {
            throw new IllegalArgumentException(
                    operation + " takes " + operation.arity + " operand(s), not " + operands.length);
        }
        UnpackedDecimal x = operands[0].unpack();
        UnpackedDecimal last = operands[operands.length - 1].unpack();
        return new Decimal(
                switch (operation) {
                    case COMPARE -> DecimalOrder.compare(x, last, false, rules);
                    case COMPARE_SIGNAL -> DecimalOrder.compare(x, last, true, rules);
                    case COMPARE_TOTAL -> UnpackedDecimal.of(DecimalOrder.compareTotal(x, last));
                    case COMPARE_TOTAL_MAG ->
                        UnpackedDecimal.of(DecimalOrder.compareTotal(x.withSign(false), last.withSign(false)));
                    case COPY_SIGN -> x.withSign(last.isSigned());
                    case LOGB -> Quantization.logB(x, rules);
                    case LOGICAL_AND -> Digitwise.logical(x, last, (a, b) -> a & b, rules);
                    case LOGICAL_INVERT -> Digitwise.invert(x, rules);
                    case LOGICAL_OR -> Digitwise.logical(x, last, (a, b) -> a | b, rules);
                    case LOGICAL_XOR -> Digitwise.logical(x, last, (a, b) -> a ^ b, rules);
                    case MAX -> DecimalOrder.extreme(x, last, 1, false, rules);
                    case MAX_MAG -> DecimalOrder.extreme(x, last, 1, true, rules);
                    case MIN -> DecimalOrder.extreme(x, last, -1, false, rules);
                    case MIN_MAG -> DecimalOrder.extreme(x, last, -1, true, rules);
                    case NEXT_MINUS -> DecimalOrder.next(x, true, rules);
                    case NEXT_PLUS -> DecimalOrder.next(x, false, rules);
                    case NEXT_TOWARD -> DecimalOrder.nextToward(x, last, rules);
                    case NORMALIZE -> Quantization.reduce(x, rules);
                    case PLUS -> DecimalSums.plus(x, rules);
                    case POWER_BY_STEPS -> Exponentiation.powBySteps(x, last, rules);
                    case POWER_MODULO -> ModularPower.modPow(x, operands[1].unpack(), last, rules);
                    case REMAINDER_NEAR -> DecimalQuotients.remainder(x, last, true, rules);
                    case ROTATE -> Digitwise.shift(x, last, true, rules);
                    case SCALEB -> Quantization.scaleB(x, last, rules);
                    case SHIFT -> Digitwise.shift(x, last, false, rules);
                    case TO_INTEGRAL_EXACT -> Quantization.toIntegral(x, true, rules);
                    case TO_INTEGRAL_VALUE -> Quantization.toIntegral(x, false, rules);
                });
    }

    Context rules() {
        return rules;
    }

    /** Tells whether the other is a context with the same settings, which reports to the same place. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecimalContext context && settings.equals(context.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return "DecimalContext[precision=" + settings.precision + ", rounding="
                + Objects.toString(settings.mode, "05UP") + ", exponents=" + settings.min + ".." + settings.max
                + (settings.clamps ? " clamped" : "") + ", traps=" + traps() + "]";
    }

    /** All that makes a context, and what becomes of its signals. A null mode is the eighth rounding. */
    private record Settings(
            int precision,
            @Nullable RoundingMode mode,
            long min,
            long max,
            boolean clamps,
            int traps,
            @Nullable Consumer<? super Signal> flags)
            implements Signals {
        private static final Signal[] SIGNALS = Signal.values();

        Settings {
            if (precision < 1) {
                throw new DomainException("a precision must be positive, not " + precision);
            } else if (precision > UnpackedDecimal.MAX_PRECISION) {
                throw new LimitException("a precision is beyond the limit of 999,999,999 digits");
            } else if (min > 0 || max < 0) {
                throw new DomainException("the exponents from " + min + " to " + max + " do not include 0");
            } else if (min < -UnpackedDecimal.MAX_EXPONENT || max > UnpackedDecimal.MAX_EXPONENT) {
                throw new LimitException("the exponents of a context are beyond the limit of 18 digits");
            }
        }

        Context rules() {
            RoundingDirection direction = mode == null ? RoundingDirection.ZERO_FIVE_UP : RoundingDirection.of(mode);
            return new Context(precision, direction, min, max, clamps, flags == null ? throwing() : -1, this);
        }

        private int throwing() {
            return mode == RoundingMode.UNNECESSARY ? traps | INEXACT : traps;
        }

        void report(int signals) {
            for (int left = signals; flags != null && left != 0; left &= left - 1) {
                flags.accept(SIGNALS[Integer.numberOfTrailingZeros(left)]);
            }
        }

        @Override
        public void raise(int signals, String cause) {
            report(signals);
            int trapped = signals & throwing();
            if (trapped != 0) {
                throw exception(SIGNALS[Integer.numberOfTrailingZeros(trapped)], cause);
            }
        }

        private ArithmeticException exception(Signal signal, String cause) {
            return switch (signal) {
                case INVALID_OPERATION -> new DomainException(cause);
                case DIVISION_BY_ZERO -> new DivisionByZeroException(cause);
                case OVERFLOW ->
                    new OverflowException(String.format(
                            Locale.ROOT, "the exponent of a Decimal result is above the limit of %,d", max));
                default ->
                    (traps & signal.bit) == 0
                            ? Rounding.roundingNecessary()
                            : new DomainException("the result signals " + signal + ", which the context traps");
            };
        }

        @Override
        public RuntimeException pastLimit(String message) {
            return new LimitException(message);
        }
    }
}
