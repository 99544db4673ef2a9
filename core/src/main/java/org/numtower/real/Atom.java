package org.numtower.real;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;

/** A number that a {@link Polynomial} treats as a variable. Within one {@link Algebra}, equal atoms are one object. */
final class Atom {
    /** What an atom makes of its argument. */
    enum Kind {
        /** An integer of the {@link CoprimeBase}. Its exponents lie strictly between 0 and 1. */
        RADICAND,
        /** The argument itself, under a root or a fraction bar. Its whole positive powers are multiplied out. */
        GROUP,
        /** The argument itself, which is too long to multiply out. */
        SEALED,
        /** The sine of pi times the argument, a fraction strictly between 0 and 1/2. */
        SINE_OF_PI,
        PI,
        /** The exponential of a monomial. */
        EXP,
        LOG,
        SIN,
        ASIN,
        ATAN,
        ABS,
        GAMMA,
        ERFC
    }

    /** The atoms in the argument all have lower numbers than this. */
    final int number;

    final Kind kind;
    final Polynomial argument;

    /** Whether the value is known to be above zero. Only then may it have an exponent that is not whole. */
    boolean isPositive;

    /** Whether the value is known to be an algebraic number. */
    final boolean isAlgebraic;

    Atom(int number, Kind kind, Polynomial argument) {
        this.number = number;
        this.kind = kind;
        this.argument = argument;
        this.isPositive = switch (kind) {
            case RADICAND, SINE_OF_PI, PI, EXP, ERFC -> true;
            case GROUP, SEALED, ASIN, ATAN, GAMMA -> argument.evidentSign() > 0;
            case LOG -> argument.constant() != null;
            case SIN, ABS -> false;
        };
        this.isAlgebraic = switch (kind) {
            case RADICAND, SINE_OF_PI -> true;
            case GROUP, SEALED -> argument.isAlgebraic();
            default -> false;
        };
    }

    boolean isSine() {
        return kind == Kind.SIN || kind == Kind.SINE_OF_PI;
    }

    /** Tells whether this is an arc sine or an arc tangent. Either lies strictly between -pi/2 and pi/2. */
    boolean isArc() {
        return kind == Kind.ASIN || kind == Kind.ATAN;
    }

    /** Returns the argument of a kind that takes a constant. */
    Fraction constant() {
        return Objects.requireNonNull(argument.constant());
    }

    /** Tells whether this is a radicand that is known to be no power of another integer. */
    boolean isSimpleRadicand() {
        return kind == Kind.RADICAND && CoprimeBase.isNoPower(radicand());
    }

    Int radicand() {
        return constant().numerator();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Atom atom && atom.number == number;
    }

    @Override
    public int hashCode() {
        return number;
    }
}
