package org.numtower.formula.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.None;

/** A function's parameters, read from Python's notation or a spreadsheet's, and the binding of a call's arguments to them. */
final class Signature {
    private record Parameter(String name, boolean isRequired, boolean defaultsToNone) {}

    private final String name;
    private final String text;
    private final List<Parameter> parameters = new ArrayList<>();
    private int firstByKeyword;
    private int positionalCount = Integer.MAX_VALUE;
    private boolean takesRest;
    private boolean takesOtherKeywords;

    /** Takes the parameters in their parentheses. */
    Signature(String name, String text) {
        this.name = name;
        this.text = text;
        for (String part : text.substring(1, text.length() - 1).split(",", -1)) {
            read(part.strip());
        }
        positionalCount = Math.min(positionalCount, parameters.size());
    }

    private void read(String part) {
        if (part.equals("/")) {
            firstByKeyword = parameters.size();
        } else if (part.startsWith("**")) {
            takesOtherKeywords = true;
        } else if (part.startsWith("*") || part.equals("...")) {
            positionalCount = parameters.size();
            takesRest = part.length() > 1;
        } else if (part.startsWith("[")) {
            parameters.add(new Parameter(part.substring(1, part.length() - 1), false, false));
        } else if (!part.isEmpty()) {
            int equals = part.indexOf('=');
            parameters.add(
                    new Parameter(equals < 0 ? part : part.substring(0, equals), equals < 0, part.endsWith("=None")));
        }
    }

    /** Throws a {@code TypeError} if a call with so many arguments, all by position, cannot be bound. */
    void checkCount(int count) {
        if (count > positionalCount && !takesRest) {
            throw misuse("got too many arguments");
        } else if (count < parameters.size() && parameters.get(count).isRequired()) {
            throw misuse("is missing its argument '" + parameters.get(count).name() + "'");
        }
    }

    /** Matches arguments to parameters. Passing {@code None} where that is the default counts as passing nothing. */
    Arguments bind(Environment environment, Object self, List<Object> positional, Map<String, Object> keywords) {
        if (positional.size() > positionalCount && !takesRest) {
            throw misuse("got too many arguments");
        }
        @Nullable Object[] values = new Object[parameters.size()];
        int count = Math.min(positional.size(), positionalCount);
        for (int i = 0; i < count; i++) {
            values[i] = positional.get(i);
        }
        if (!takesOtherKeywords && !keywords.isEmpty()) {
            bindKeywords(keywords, values);
        }
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters.get(i);
            if (values[i] == null && parameter.isRequired()) {
                throw misuse("is missing its argument '" + parameter.name() + "'");
            } else if (values[i] instanceof None && parameter.defaultsToNone()) {
                values[i] = null;
            }
        }
        List<Object> rest = takesRest ? positional.subList(count, positional.size()) : List.of();
        return new Arguments(environment, self, values, rest, keywords);
    }

    private void bindKeywords(Map<String, Object> keywords, @Nullable Object[] values) {
        for (Map.Entry<String, Object> keyword : keywords.entrySet()) {
            int index = firstByKeyword;
            while (index < values.length && !parameters.get(index).name().equals(keyword.getKey())) {
                index++;
            }
            if (index == values.length) {
                throw misuse("got an unexpected keyword argument " + Quoting.excerpt(keyword.getKey()));
            } else if (values[index] != null) {
                throw misuse("got two values for its argument '" + keyword.getKey() + "'");
            }
            values[index] = keyword.getValue();
        }
    }

    private CalculatorException misuse(String problem) {
        return ErrorKind.TYPE.error(name + "() " + problem + "; usage: " + name + text);
    }
}
