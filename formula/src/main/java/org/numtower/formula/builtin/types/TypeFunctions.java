package org.numtower.formula.builtin.types;

import java.util.List;
import org.numtower.Int;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Printer;
import org.numtower.formula.call.TypeConstructor;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Type;

/** What calling a type does, and the questions about types. */
public final class TypeFunctions {
    public static final List<Builtin> ALL = List.of(
            new TypeConstructor(
                            Type.INT,
                            "int(x=0, /, base=10)",
                            Cost.RADIX,
                            "An integer, from a number (towards zero) or from text in a base.",
                            "int('ff', 16)",
                            Constructors::newInt)
                    .takingExactReals(),
            new TypeConstructor(
                    Type.FRACTION,
                    "Fraction(numerator=0, denominator=None)",
                    Cost.GCD,
                    "A fraction in lowest terms, from two rationals, a float, a Decimal or text.",
                    "Fraction(1.1e0)",
                    Constructors::newFraction),
            new TypeConstructor(
                            Type.FLOAT,
                            "float(x=0, /)",
                            Cost.LINEAR,
                            "The nearest 64-bit float, from a real number or text.",
                            "float(1/3)",
                            a -> Constructors.newFloat(a.getOr(0, Int.ZERO)))
                    .takingExactReals(),
            new TypeConstructor(
                    Type.COMPLEX,
                    "complex(real=0, imag=0)",
                    Cost.LINEAR,
                    "A complex number, from its two parts or from text.",
                    "complex(1, 2) ** 2",
                    Constructors::newComplex),
            new TypeConstructor(
                            Type.BOOL,
                            "bool(x=False, /)",
                            Cost.LINEAR,
                            "False for zero, None and anything empty, and otherwise True.",
                            "bool(1/2)",
                            a -> a.isTrue(0))
                    .takingExactReals(),
            new TypeConstructor(
                    Type.STR,
                    "str(object='')",
                    Cost.LINEAR,
                    "A value as text.",
                    "len(str(2**1000))",
                    a -> Printer.str(a.getOr(0, ""), a.environment())),
            new TypeConstructor(
                    Type.LIST,
                    "list(iterable=(), /)",
                    Cost.LINEAR,
                    "The items of an iterable, as a list.",
                    "list(range(4))",
                    a -> Sequence.from(true, a.getOr(0, ""), a.meter())),
            new TypeConstructor(
                    Type.TUPLE,
                    "tuple(iterable=(), /)",
                    Cost.LINEAR,
                    "The items of an iterable, as a tuple.",
                    "tuple(range(3))",
                    a -> Sequence.from(false, a.getOr(0, ""), a.meter())),
            new TypeConstructor(
                    Type.RANGE,
                    "range(start_or_stop, stop=..., step=1, /)",
                    Cost.LINEAR,
                    "The integers from a start (0 if there is one argument) up to, but not including, a stop.",
                    "list(range(10, 0, -3))",
                    Constructors::newRange),
            new TypeConstructor(
                    Type.TYPE,
                    "type(object, /)",
                    Cost.LINEAR,
                    "The type of a value.",
                    "type(1/2)",
                    a -> Type.of(a.get(0))),
            Builtin.of(
                    "isinstance(object, classes, /)",
                    "Whether a value has a type, or lies on a level of the numbers module.",
                    "isinstance(1/2, numbers.Rational)",
                    a -> NumbersClass.isSubclass(Type.of(a.get(0)), a.get(1), a.meter())),
            Builtin.of(
                    "issubclass(class, classes, /)",
                    "Whether a type is another, or lies on a level of the numbers module.",
                    "issubclass(Decimal, numbers.Real)",
                    a -> NumbersClass.isSubclass(a.get(0), a.get(1), a.meter())));

    private TypeFunctions() {}
}
