package org.numtower.formula.value;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.Real;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;

/** The arithmetic of dates, whose unit is the day. */
public final class Dates {
    private Dates() {}

    /** Returns a date plus or less some days, or the days between two dates. Any other operation gives null. */
    static @Nullable Object apply(Infix operator, Object left, Object right) {
        if (operator == Infix.SUBTRACT && left instanceof LocalDate later && right instanceof LocalDate earlier) {
            return Int.of(later.toEpochDay() - earlier.toEpochDay());
        } else if (left instanceof LocalDate date
                && right instanceof Real days
                && (operator == Infix.ADD || operator == Infix.SUBTRACT)) {
            return plusDays(date, operator == Infix.ADD ? days : days.negate());
        }
        return operator == Infix.ADD && left instanceof Real days && right instanceof LocalDate date
                ? plusDays(date, days)
                : null;
    }

    private static LocalDate plusDays(LocalDate date, Real days) {
        if (!(days instanceof Int whole)) {
            throw ErrorKind.VALUE.error("a date moves only by whole days");
        }
        long day = date.toEpochDay() + Values.saturatedInt(whole);
        return checked(
                LocalDate.ofEpochDay(Math.max(LocalDate.MIN.toEpochDay(), Math.min(day, LocalDate.MAX.toEpochDay()))));
    }

    /** Refuses a date whose year does not have four digits. */
    public static LocalDate checked(LocalDate date) {
        if (date.getYear() < 1 || date.getYear() > 9999) {
            throw ErrorKind.VALUE.error("the date would lie outside the years 1 to 9999");
        }
        return date;
    }
}
