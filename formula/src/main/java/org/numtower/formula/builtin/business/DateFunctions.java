package org.numtower.formula.builtin.business;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.numtower.Int;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Dates;
import org.numtower.formula.value.Values;

/** Dates of the Gregorian calendar. */
public final class DateFunctions {
    /** A spreadsheet adds 1900 or 2000 to an earlier year. */
    private static final int FIRST_YEAR = 100;

    public static final List<Builtin> ALL = List.of(
            new RuleFunction(
                    "DATE(year, [month], [day])",
                    "The date with these parts. DATE('2024-10-31') reads one from a text.",
                    "DATE(2024, 2, 28) + 1",
                    DateFunctions::date) {
                @Override
                public void checkCall(List<Expression> arguments) {
                    super.checkCall(arguments);
                    if (arguments.size() == 2) {
                        throw ErrorKind.TYPE.error("DATE needs a year, a month and a day, or one text");
                    } else if (arguments.size() == 3
                            && arguments.get(0) instanceof Expression.NumberLiteral literal
                            && literal.value() instanceof Int year) {
                        checkYear(Values.saturatedInt(year));
                    }
                }
            },
            new RuleFunction(
                    "EDATE(date, months)",
                    "The same day so many months later, or the last day of a month that is too short.",
                    "EDATE(DATE(2024, 1, 31), 1)",
                    DateFunctions::monthsLater),
            new RuleFunction(
                    "EOMONTH(date, months)",
                    "The last day of the month so many months later.",
                    "EOMONTH(DATE(2023, 12, 5), 2)",
                    a -> YearMonth.from(monthsLater(a)).atEndOfMonth()),
            new RuleFunction(
                    "YEAR(date)",
                    "The year.",
                    "YEAR(DATE(2024, 10, 31))",
                    a -> Int.of(a.date(0).getYear())),
            new RuleFunction(
                    "MONTH(date)",
                    "The month, from 1 to 12.",
                    "MONTH(DATE(2024, 10, 31))",
                    a -> Int.of(a.date(0).getMonthValue())),
            new RuleFunction(
                    "DAY(date)",
                    "The day of the month.",
                    "DAY(DATE(2024, 10, 31))",
                    a -> Int.of(a.date(0).getDayOfMonth())));

    private DateFunctions() {}

    private static LocalDate date(RuleArguments arguments) {
        if (arguments.given().has(1)) {
            return date(
                    arguments.whole(0, "the year", 0),
                    arguments.whole(1, "the month", 0),
                    arguments.whole(2, "the day", 0));
        } else if (arguments.given().get(0) instanceof LocalDate same) {
            return same;
        }
        String text = arguments.text(0);
        if (!text.matches("\\d{4}-\\d\\d-\\d\\d")) {
            throw arguments.invalid("needs a text such as '2024-10-31', not " + Quoting.excerpt(text));
        }
        return date(
                Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10), Integer.parseInt(text, 8, 10, 10));
    }

    private static LocalDate date(int year, int month, int day) {
        checkYear(year);
        try {
            return Dates.checked(LocalDate.of(year, month, day));
        } catch (DateTimeException e) {
            throw ErrorKind.VALUE.error(
                    "there is no day " + day + " of month " + month + " in " + year + "; EDATE and + move a date");
        }
    }

    private static void checkYear(int year) {
        if (year < FIRST_YEAR) {
            throw ErrorKind.VALUE.error(
                    "a year below 100 could lie in any century; write 1924 or 2024, and the year first");
        }
    }

    private static LocalDate monthsLater(RuleArguments arguments) {
        return Dates.checked(Dates.checked(arguments.date(0)).plusMonths(arguments.whole(1, "the months", 0)));
    }
}
