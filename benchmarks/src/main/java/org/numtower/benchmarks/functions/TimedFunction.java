package org.numtower.benchmarks.functions;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.numtower.Fraction;
import org.numtower.real.ExactReal;

/** A function that is timed, as each library on the JVM takes it from an operand to text. */
public enum TimedFunction {
    SQRT,
    EXP,
    LOG,
    SIN,
    ATAN,
    GAMMA,
    ERF;

    /** Tells whether this is gamma or erf, which are far slower than the others and are timed beside MPFR and Arb only. */
    public boolean isSpecial() {
        return this == GAMMA || this == ERF;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String byNumtower(Fraction operand, String spec) {
        ExactReal x = ExactReal.of(operand);
        ExactReal value = switch (this) {
            case SQRT -> x.sqrt();
            case EXP -> x.exp();
            case LOG -> x.log();
            case SIN -> x.sin();
            case ATAN -> x.atan();
            case GAMMA -> x.gamma();
            case ERF -> x.erf();
        };
        return value.format(spec);
    }

    public String byBigMath(BigDecimal x, MathContext context) {
        BigDecimal value = switch (this) {
            case SQRT -> BigDecimalMath.sqrt(x, context);
            case EXP -> BigDecimalMath.exp(x, context);
            case LOG -> BigDecimalMath.log(x, context);
            case SIN -> BigDecimalMath.sin(x, context);
            case ATAN -> BigDecimalMath.atan(x, context);
            case GAMMA, ERF -> throw new UnsupportedOperationException(label());
        };
        return value.toString();
    }

    public String byApfloat(Apfloat x) {
        Apfloat value = switch (this) {
            case SQRT -> ApfloatMath.sqrt(x);
            case EXP -> ApfloatMath.exp(x);
            case LOG -> ApfloatMath.log(x);
            case SIN -> ApfloatMath.sin(x);
            case ATAN -> ApfloatMath.atan(x);
            case GAMMA, ERF -> throw new UnsupportedOperationException(label());
        };
        return value.toString();
    }
}
