package org.numtower.formula.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.DecimalContext;
import org.numtower.DecimalContext.Operation;
import org.numtower.DivMod;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Prefix;
import org.numtower.formula.syntax.Relation;
import org.numtower.kernel.work.Steps;

/** The decimal contexts of one run of lines, and what the operators do in them. Each charges the meter for its work. */
public final class Decimals {
    /** The names of the module's ready-made contexts. */
    public static final List<String> TEMPLATES = List.of("DefaultContext", "BasicContext", "ExtendedContext");

    /** A hint spells out a fraction whose terms have up to this many bits. */
    private static final int HINTED_BITS = 128;

    /** An exponential, a logarithm or a power costs as much as this many conversions to text. */
    private static final int FUNCTION_WEIGHT = 60;

    private final Meter meter;
    private @Nullable Map<String, PythonContext> templates;
    private @Nullable PythonContext current;

    Decimals(Meter meter) {
        this.meter = meter;
    }

    /** Returns about how many digits the coefficient has. It must be quick, and need not be exact. */
    static double digits(Decimal value) {
        return value.isFinite()
                ? value.unscaledValue().bitLength() * Magnitudes.DIGITS_PER_BIT
                : value.toString().length();
    }

    /** Returns about how many digits the value has when it is written without an exponent. */
    static double expandedDigits(Decimal value) {
        return digits(value) + (value.isFinite() ? Math.abs((double) value.exponent()) : 0);
    }

    /** Returns the context that the operators use. */
    public PythonContext context() {
        if (current == null) {
            current = newContext();
        }
        return current;
    }

    /** As in Python, a ready-made context is copied, so that it stays as it is. */
    public void setContext(PythonContext context) {
        current = context;
        if (templates != null && templates.containsValue(context)) {
            current = context.copy();
            current.flags().clear();
        }
    }

    /** Returns a copy of {@code DefaultContext}, with no flags. */
    public PythonContext newContext() {
        PythonContext context = templates == null
                ? new PythonContext(DecimalContext.DEFAULT)
                : template(TEMPLATES.get(0)).copy();
        context.flags().clear();
        return context;
    }

    /** Returns one of the {@link #TEMPLATES}. */
    public PythonContext template(String name) {
        if (templates == null) {
            templates = new HashMap<>();
        }
        return templates.computeIfAbsent(name, Decimals::newTemplate);
    }

    private static PythonContext newTemplate(String name) {
        if (!name.equals("BasicContext")) {
            return new PythonContext(
                    name.equals("DefaultContext")
                            ? DecimalContext.DEFAULT
                            : DecimalContext.of(9).withTraps(Set.of()));
        }
        PythonContext basic = new PythonContext(DecimalContext.of(9));
        basic.setAttribute("rounding", "ROUND_HALF_UP");
        basic.traps().add(SignalClass.CLAMPED);
        basic.traps().add(SignalClass.UNDERFLOW);
        return basic;
    }

    /** Returns {@code str} or {@code repr} of a decimal. */
    public String text(Decimal value, boolean asRepr) {
        return context().cased(asRepr ? value.repr() : value.toString());
    }

    public String format(Decimal value, String spec) {
        String text = context().library().format(value, spec);
        return spec.endsWith("E") || spec.endsWith("G") || spec.endsWith("N")
                ? text
                : context().cased(text);
    }

    /** Returns an argument of a decimal operation, which may be an integer too. */
    public static Decimal operand(Object value) {
        if (value instanceof Decimal same) {
            return same;
        } else if (Values.widened(value) instanceof Int whole) {
            return Decimal.from(whole);
        }
        throw value instanceof Fraction fraction ? notDecimal(fraction) : Errors.expected("a Decimal or an int", value);
    }

    // In exact mode 1.08 is a fraction, though nobody wrote one, so the message speaks of the digits.
    private static CalculatorException notDecimal(Fraction value) {
        String advice = "divide a Decimal by an integer";
        if (Magnitudes.bitLength(value) <= HINTED_BITS) {
            Decimal quotient = DecimalContext.of(2 * HINTED_BITS)
                    .divide(Decimal.from(value.numerator()), Decimal.from(value.denominator()));
            advice = quotient.isEqualTo(value)
                    ? "write Decimal('" + quotient.toPlainString() + "')"
                    : "write Decimal(" + value.numerator() + ") / " + value.denominator();
        }
        return ErrorKind.TYPE.error("a Decimal mixes only with Decimals and integers; " + advice);
    }

    /**
     * Charges for an operation, and returns the library's context to do it in.
     *
     * @param isFunction whether it is an exponential, a logarithm or a power
     */
    public DecimalContext admit(PythonContext context, boolean isFunction, Decimal... operands) {
        DecimalContext library = context.library();
        if (meter.isCounting()) {
            // Any result may fill the precision, and a function may need twice its operand's digits to be rounded.
            double words = Sizes.wordsOfDigits(library.precision());
            for (Decimal operand : operands) {
                words += Sizes.words(operand) * (isFunction ? 2 : 1);
            }
            meter.charge((isFunction ? FUNCTION_WEIGHT : 1) * (Steps.CALL + Steps.radix(words)));
        }
        return library;
    }

    /** Applies a plus or a minus. */
    Numeric apply(Prefix operator, Decimal operand) {
        DecimalContext library = admit(context(), false, operand);
        return operator == Prefix.MINUS ? library.negate(operand) : library.apply(Operation.PLUS, operand);
    }

    public Numeric abs(Decimal operand) {
        return admit(context(), false, operand).abs(operand);
    }

    /** Applies an operator to two numbers of which at least one is a {@code Decimal}. */
    Numeric apply(Infix operator, Numeric left, Numeric right) {
        return apply(
                operator,
                mixed(left, operator.symbol(), left, right),
                mixed(right, operator.symbol(), left, right),
                context());
    }

    public Decimal apply(Infix operator, Decimal x, Decimal y, PythonContext context) {
        DecimalContext library = admit(context, operator == Infix.POWER, x, y);
        return switch (operator) {
            case ADD -> library.add(x, y);
            case SUBTRACT -> library.subtract(x, y);
            case MULTIPLY -> library.multiply(x, y);
            case DIVIDE -> library.divide(x, y);
            case FLOOR_DIVIDE -> library.divideInteger(x, y);
            case MODULO -> library.remainder(x, y);
            case POWER -> library.apply(Operation.POWER_BY_STEPS, x, y);
            default -> throw Arithmetic.unsupported(operator.symbol(), x, y);
        };
    }

    private static Decimal mixed(Numeric operand, String symbol, Numeric left, Numeric right) {
        if (operand instanceof Decimal || operand instanceof Int || operand instanceof Fraction) {
            return operand(operand);
        }
        throw Arithmetic.unsupported(symbol, left, right);
    }

    DivMod<Numeric, Numeric> divMod(Numeric left, Numeric right) {
        return divMod(mixed(left, "divmod()", left, right), mixed(right, "divmod()", left, right), context());
    }

    public DivMod<Numeric, Numeric> divMod(Decimal x, Decimal y, PythonContext context) {
        // The remainder comes first, since its error for a zero divisor is the one that Python gives.
        Decimal remainder = apply(Infix.MODULO, x, y, context);
        return new DivMod<>(apply(Infix.FLOOR_DIVIDE, x, y, context), remainder);
    }

    /** Tells whether an order or an equality holds between numbers of which at least one is a {@code Decimal}. */
    boolean holds(Relation relation, Numeric left, Numeric right) {
        if (meter.isCounting()) {
            meter.charge(Steps.CALL + Cost.ofMixed(left, right));
        }
        Numeric other = left instanceof Decimal ? right : left;
        if (other instanceof Float64
                || (other instanceof Complex128 complex && complex.imag().isZero())) {
            context().noteFloat(relation != Relation.EQUAL);
        }
        try {
            return Comparisons.holdsForNumbers(relation, left, right);
        } catch (DomainException e) {
            context().invalid(String.valueOf(e.getMessage()));
            return false;
        }
    }

    Numeric modPow(Numeric base, Numeric exponent, Numeric modulus) {
        for (Numeric operand : List.of(base, exponent, modulus)) {
            if (!(operand instanceof Decimal || operand instanceof Int)) {
                return base.modPow(exponent, modulus); // It knows which error Python gives.
            }
        }
        return modPow(operand(base), operand(exponent), operand(modulus), context());
    }

    public Decimal modPow(Decimal base, Decimal exponent, Decimal modulus, PythonContext context) {
        meter.charge(Steps.modularPower(Long.SIZE * Sizes.expandedWords(exponent), Sizes.expandedWords(modulus)));
        return admit(context, true, base, exponent, modulus).apply(Operation.POWER_MODULO, base, exponent, modulus);
    }

    Numeric round(Decimal value, Int places) {
        return admit(context(), false, value).round(value, Values.saturatedInt(places));
    }

    /** Tells whether a value is a {@code Decimal} that a fraction can stand for in every way. */
    public static boolean isFiniteAndNotZero(Object value) {
        return value instanceof Decimal number && number.isFinite() && !number.isZero();
    }
}
