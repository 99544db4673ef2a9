package org.numtower.formula.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.numtower.formula.session.Help;
import org.numtower.formula.session.Settings;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Prefix;
import org.numtower.formula.syntax.Relation;

/** Expressions that put two variables, x and y, in each place of each built-in and operator, and heavy values for them. */
final class HeavyCalls {
    /** Long numbers, short ones that ask for much, long texts, short ones that ask for much, and long or shared lists. */
    static final List<String> VALUES = List.of(
            "7**20000",
            "7**20000 / 11**15000",
            "3000",
            "-10**6",
            "10**7",
            "10**18 + 9",
            "5e-324",
            "Decimal('7' * 20000)",
            "Decimal('7e900000')",
            "Decimal('7e-900000')",
            "'7' * 20000",
            "'€ ' * 10000",
            "'ßİΣ' * 1500",
            "chr(0x10ffff)",
            "'7e-900000'",
            "'.900000f'",
            "[1/n for n in range(1, 3000)]",
            "[7**5000 + 1] * 3000",
            "((0,) * 3000,) * 3000",
            "range(1, 10**12)",
            "range(7**20000, 7**20001, 7**19999)");

    /** Values whose functions need a high precision in digits mode, or have no end. */
    static final List<String> REALS =
            List.of("pi * 10**20000", "sqrt(2)", "sin(1)**2 + cos(1)**2", "10**7", "7**2000 / 11**1500");

    /** The heavy values that business mode can write. */
    static final List<String> OF_BUSINESS = List.of(
            "7^20000",
            "7^20000 / 11^15000",
            "1 / 2^60000",
            "3000",
            "-9999",
            "10^7",
            "10^18 + 9",
            "SQRT(2) * 10^20000",
            "CONCAT(7^20000)",
            "CONCAT('ßİΣ ' for a in LETTERS for b in LETTERS)".replace("LETTERS", "[" + "0, ".repeat(40) + "0]"),
            "[1 / (7^900 + n) for a in DIGITS for n in DIGITS]".replace("DIGITS", "[1, 2, 3, 4, 5, 6, 7, 8, 9]"));

    private HeavyCalls() {}

    static List<String> ofBuiltIns() {
        return ofBuiltIns(Settings.EXACT);
    }

    static List<String> ofBuiltIns(String mode) {
        return new Help(mode)
                .topics().stream().flatMap(topic -> of(topic).stream()).toList();
    }

    static List<String> ofOperators() {
        List<String> calls =
                new ArrayList<>(List.of("x[y]", "x[::y]", "x[y:]", "f'{x:{y}}'", "f'{x!r}'", "[*x]", "x % (y,)"));
        for (Infix operator : Infix.values()) {
            calls.add("x " + operator.symbol() + " y");
        }
        for (Relation relation : Relation.values()) {
            calls.add("x " + relation.symbol() + " y");
        }
        for (Prefix operator : Prefix.values()) {
            calls.add(operator == Prefix.PERCENT ? "-x" : operator.symbol() + " x");
        }
        return calls;
    }

    /** Varies the call in a topic's example: each argument in turn, one more argument, all of them, the receiver. */
    private static Set<String> of(Help.Topic topic) {
        String name = topic.name().substring(topic.name().lastIndexOf('.') + 1);
        String example = topic.example();
        int open = example.indexOf(name + "(") + name.length() + 1;
        List<String> arguments = new ArrayList<>();
        int close = splitArguments(example, open, arguments);
        Set<String> calls = new LinkedHashSet<>();
        for (int i = 0; i <= arguments.size(); i++) {
            List<String> varied = new ArrayList<>(arguments.subList(0, i));
            varied.add("x");
            varied.addAll(arguments.subList(Math.min(i + 1, arguments.size()), arguments.size()));
            if (i == 0 || !arguments.get(i - 1).matches("(?s).*( for |\\w=).*")) {
                calls.add(example.substring(0, open) + String.join(", ", varied) + example.substring(close));
            }
        }
        String all = String.join(", ", Collections.nCopies(arguments.size(), "x"));
        calls.add(example.substring(0, open) + all + example.substring(close));
        if (topic.name().contains(".")) {
            calls.add("x." + name + "(" + String.join(", ", arguments) + ")");
            calls.add("x." + name + "(" + all + ")");
        }
        return calls;
    }

    /** Collects the arguments that start at an offset, and returns the offset of the closing parenthesis. */
    private static int splitArguments(String text, int from, List<String> arguments) {
        int depth = 0;
        int start = from;
        for (int i = from; ; i++) {
            char next = text.charAt(i);
            if (next == '\'') {
                i = text.indexOf('\'', i + 1);
            } else if (depth == 0 && (next == ',' || next == ')')) {
                if (i > start) {
                    arguments.add(text.substring(start, i).strip());
                }
                if (next == ')') {
                    return i;
                }
                start = i + 1;
            } else {
                depth += (next == '(' || next == '[' ? 1 : 0) - (next == ')' || next == ']' ? 1 : 0);
            }
        }
    }
}
