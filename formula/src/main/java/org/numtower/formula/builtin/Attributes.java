package org.numtower.formula.builtin;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.Complex;
import org.numtower.Decimal;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.builtin.decimals.DecimalMethod;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Member;
import org.numtower.formula.call.Method;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;
import org.numtower.formula.value.Fields;
import org.numtower.formula.value.Instance;
import org.numtower.formula.value.None;
import org.numtower.formula.value.PythonContext;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;

/** What follows a dot: the members of a module, the parts of a number, and methods. */
public final class Attributes {
    /** The attributes of numbers, ranges, dates and functions that are not methods. */
    public static final List<String> PROPERTIES = List.of(
            "real", "imag", "numerator", "denominator", "start", "stop", "step", "year", "month", "day", "__name__");

    private Attributes() {}

    /** Returns an attribute, or throws an {@code AttributeError} that suggests what was meant. */
    public static Object get(Object value, String name, Environment environment) {
        environment.meter().charge(Steps.CALL);
        Object attribute = find(environment.arithmetic().simplify(value), name, environment);
        if (attribute != null) {
            return environment.resolve(attribute);
        }
        throw ErrorKind.ATTRIBUTE.error(describe(value) + " has no attribute " + Quoting.excerpt(name)
                + None.cause(value) + Spelling.suggestion(name, names(value, environment)));
    }

    public static @Nullable Object find(Object value, String name, Environment environment) {
        if (value instanceof PythonModule library) {
            return library.find(name);
        } else if (value instanceof Fields fields) {
            Object read = fields.read(name);
            return read == Fields.ABSENT ? null : fields.convert(read, name);
        }
        Object self = Values.widened(value);
        Object property = self instanceof Instance instance ? instance.attribute(name) : property(self, name);
        if (property != null) {
            return property;
        }
        if (self instanceof PythonContext context && member(Type.DECIMAL, name) instanceof DecimalMethod shared) {
            return shared.in(context);
        }
        Type type = self instanceof Type given ? given : Type.of(self);
        // Any fraction of exact mode may turn out to be whole, so there an integer has a fraction's method too.
        boolean actsAsFraction =
                self instanceof Int && environment.arithmetic().mergesRationals() && name.equals("limit_denominator");
        Member member = member(actsAsFraction ? Type.FRACTION : type, name);
        if (member != null && member.takesType()) {
            return new Method(member, type, type);
        }
        return member == null ? null : new Method(member, type, self instanceof Type ? null : self);
    }

    public static SortedSet<String> names(Object value, Environment environment) {
        if (value instanceof PythonModule library) {
            return library.names();
        }
        SortedSet<String> names = Family.names(Family.ofMethods(value instanceof Type given ? given : Type.of(value)));
        names.addAll(value instanceof Instance instance ? instance.attributeNames() : PROPERTIES);
        names.removeIf(name -> name.startsWith("_") || find(value, name, environment) == null);
        return names;
    }

    private static @Nullable Member member(Type type, String name) {
        for (Family family : Family.ofMethods(type)) {
            for (Builtin builtin : family.members()) {
                if (builtin.name().equals(name) && builtin instanceof Member member && member.belongsTo(type)) {
                    return member;
                }
            }
        }
        return null;
    }

    private static @Nullable Object property(Object value, String name) {
        return switch (name) {
            case "real" -> value instanceof Complex number ? number.real() : value instanceof Decimal ? value : null;
            case "imag" ->
                value instanceof Complex number ? number.imag() : value instanceof Decimal ? Decimal.ZERO : null;
            case "numerator" -> value instanceof Rational number ? number.numerator() : null;
            case "denominator" -> value instanceof Rational number ? number.denominator() : null;
            case "year" -> value instanceof LocalDate date ? Int.of(date.getYear()) : null;
            case "month" -> value instanceof LocalDate date ? Int.of(date.getMonthValue()) : null;
            case "day" -> value instanceof LocalDate date ? Int.of(date.getDayOfMonth()) : null;
            case "start" -> value instanceof Range range ? range.start() : null;
            case "stop" -> value instanceof Range range ? range.stop() : null;
            case "step" -> value instanceof Range range ? range.step() : null;
            case "__name__" ->
                value instanceof Builtin builtin
                        ? builtin.name()
                        : value instanceof Type type ? type.pythonName() : null;
            default -> null;
        };
    }

    private static String describe(Object value) {
        if (value instanceof PythonModule library) {
            return "module '" + library.pythonName() + "'";
        }
        return value instanceof Type type ? "type '" + type.pythonName() + "'" : Type.quotedName(value) + " object";
    }
}
