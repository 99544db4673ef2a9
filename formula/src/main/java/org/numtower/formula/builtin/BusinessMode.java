package org.numtower.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.Decimal;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Numeric;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.BusinessNotation;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Notation;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.BusinessArithmetic;
import org.numtower.formula.value.NamedTuple;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.WordRegister;

/** The language of price rules, for authors who know spreadsheets and not Python. */
final class BusinessMode implements Mode {
    private static final List<Family> FAMILIES = List.of(
            Family.BUSINESS_LOGIC,
            Family.BUSINESS_NUMBERS,
            Family.BUSINESS_LISTS,
            Family.BUSINESS_FINANCE,
            Family.BUSINESS_DATES,
            Family.BUSINESS_TEXT,
            Family.BUSINESS_STATISTICS);

    private static final String STATISTICS = "STATISTICS.";
    private static final List<Family> IN_STATISTICS =
            List.of(Family.BUSINESS_STATISTICS, Family.BUSINESS_STATISTICS_MODULE);

    @Override
    public String name() {
        return "business";
    }

    @Override
    public Notation notation() {
        return new BusinessNotation();
    }

    @Override
    public Arithmetic arithmetic(Arithmetic.State state) {
        return new BusinessArithmetic(state);
    }

    @Override
    public WordRegister.Intake intake() {
        return WordRegister.Intake.DOUBLES_TOO;
    }

    @Override
    public boolean showsNone() {
        return true;
    }

    @Override
    public boolean echoesPython() {
        return false;
    }

    /** A number is a decimal if that ends, and else a fraction. */
    @Override
    public String text(Numeric number) {
        try {
            return number instanceof Fraction fraction ? Decimal.from(fraction).toPlainString() : number.toString();
        } catch (DomainException endless) {
            return number.toString();
        }
    }

    @Override
    public @Nullable Object find(String name) {
        return null;
    }

    @Override
    public @Nullable Object function(String name) {
        String capitals = name.toUpperCase(Locale.ROOT);
        return capitals.startsWith(STATISTICS)
                ? Family.lookUp(capitals.substring(STATISTICS.length()), IN_STATISTICS)
                : Family.lookUp(capitals, FAMILIES);
    }

    @Override
    public boolean isSameFunction(String name, String other) {
        return name.equalsIgnoreCase(other);
    }

    @Override
    public boolean separatesFunctions() {
        return true;
    }

    @Override
    public boolean yieldsToVariables(String name) {
        return true;
    }

    @Override
    public SortedSet<String> names() {
        return Family.names(FAMILIES);
    }

    /** Knows the names that spreadsheets and other libraries have. */
    @Override
    public String adviceOn(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "AVG", "MEAN" -> "; write AVERAGE";
            case "CONCATENATE" -> "; write CONCAT";
            case "POW" -> "; write POWER(x, y) or x^y";
            case "PI" -> "; write 3.14159, with as many digits as you need";
            case "CEIL" -> "; write CEILING";
            case "VAR" -> "; write VARIANCE";
            case "VARP" -> "; write PVARIANCE";
            case "STDEVP" -> "; write PSTDEV";
            case "GEOMEAN" -> "; write STATISTICS.GEOMETRIC_MEAN";
            case "HARMEAN" -> "; write STATISTICS.HARMONIC_MEAN";
            case "MODE" -> "; write STATISTICS.MODE";
            case "CORREL" -> "; write CORRELATION";
            case "IFS" -> "; write SWITCH(true, condition, value, ...)";
            case "ISBLANK", "ISNULL" -> "; write x = null";
            case "SUMIF", "SUMIFS", "SUMPRODUCT", "COUNTIF" ->
                "; write a loop, as in SUM(i.price * i.qty for i in items if i.qty > 0)";
            case "TODAY", "NOW" -> "; a rule reads no clock, so the date must be one of its variables";
            default -> "";
        };
    }

    @Override
    public Map<String, List<Builtin>> builtins() {
        List<Family> families = new ArrayList<>(FAMILIES);
        families.add(Family.BUSINESS_STATISTICS_MODULE);
        return Family.byHeading(families);
    }

    /** The fields of a program's record are read by the evaluator itself. No other value has any, but for a function's named results. */
    @Override
    public Object attribute(Object value, String name, Environment environment) {
        Object part = value instanceof NamedTuple named ? named.attribute(name) : null;
        if (part != null) {
            return part;
        }
        String advice = value instanceof Sequence
                ? "; read each item's in a loop, as in SUM(i.price for i in items)"
                : value instanceof NamedTuple named
                        ? Spelling.suggestion(name, named.attributeNames())
                        : None.cause(value);
        throw ErrorKind.TYPE.error(
                BusinessArithmetic.describe(value) + " has no field " + Quoting.excerpt(name) + advice);
    }

    @Override
    public Builtin constructor(Type type) {
        throw ErrorKind.TYPE.error("a type cannot be called");
    }
}
