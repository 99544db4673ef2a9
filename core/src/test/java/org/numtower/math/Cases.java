package org.numtower.math;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.DivisionByZeroException;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.OverflowException;
import org.numtower.Real;

/** Runs a file of cases, in the form that the README beside the files describes. */
final class Cases {
    private static final Map<Class<?>, String> ERRORS = Map.of(
            DomainException.class, "!ValueError",
            OverflowException.class, "!OverflowError",
            DivisionByZeroException.class, "!ZeroDivisionError");

    private Cases() {}

    /** Zeros, infinities and NaNs must match as they are, and other numbers to some last places. */
    static void check(Class<?> module, String file, int places) throws IOException, IllegalAccessException {
        List<String> lines;
        try (InputStream in = Cases.class.getResourceAsStream(file)) {
            lines = new String(in.readAllBytes(), UTF_8).lines().toList();
        }
        assertFalse(lines.isEmpty());
        List<String> wrong = new ArrayList<>();
        for (String line : lines) {
            String[] fields = line.split("\t", -1);
            String answer = answer(module, fields[0], fields[1].split(" ", -1));
            if (!agrees(fields[2].split(",", -1), answer.split(",", -1), places)) {
                wrong.add(line + " but got " + answer + "\n");
            }
        }
        assertEquals(List.of(), wrong);
    }

    /** Reads a sum of terms such as {@code 3/7*10^-500}. */
    static Fraction exact(String text) {
        Fraction sum = Fraction.ZERO;
        for (String term : text.split("\\+", -1)) {
            String[] factors = term.split("\\*10\\^", -1);
            sum = sum.add(Fraction.parse(factors[0]).multiply(Fraction.of(10).pow(Integer.parseInt(factors[1]))));
        }
        return sum;
    }

    private static String answer(Class<?> module, String name, String[] texts) throws IllegalAccessException {
        Method method = Arrays.stream(module.getMethods())
                .filter(m -> m.getName().equals(name) && (m.isVarArgs() || m.getParameterCount() == texts.length))
                .findAny()
                .orElseThrow();
        Object[] arguments = Arrays.stream(texts).map(Cases::number).toArray();
        if (method.isVarArgs()) {
            arguments = new Object[] {Arrays.copyOf(arguments, texts.length, Real[].class)};
        } else if (name.equals("ldexp")) {
            arguments[1] = Long.valueOf(texts[1]);
        }
        try {
            return text(method.invoke(null, arguments));
        } catch (InvocationTargetException e) {
            return ERRORS.getOrDefault(e.getCause().getClass(), e.getCause().toString());
        }
    }

    private static Complex number(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length == 2) {
            return Complex128.of(parse(parts[0]), parse(parts[1]));
        }
        return text.contains("^") ? exact(text) : Float64.parse(text);
    }

    private static String text(Object result) {
        if (result instanceof Complex128 z) {
            return z.real() + "," + z.imag();
        } else if (result instanceof ComplexMath.Polar polar) {
            return polar.modulus() + "," + polar.phase();
        } else if (result instanceof RealMath.Split split) {
            return split.fraction() + "," + split.whole();
        } else if (result instanceof RealMath.Scaled scaled) {
            return scaled.mantissa() + "," + scaled.exponent() + ".0";
        }
        return result.toString();
    }

    private static boolean agrees(String[] expected, String[] actual, int places) {
        for (int i = 0; i < expected.length; i++) {
            if (expected.length != actual.length
                    || !(expected[i].equals(actual[i]) || isNear(expected[i], actual[i], places))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNear(String expected, String actual, int places) {
        String nonZero = "-?[0-9.]*[1-9].*";
        return expected.matches(nonZero)
                && actual.matches(nonZero)
                && Math.abs(parse(expected) - parse(actual)) <= places * Math.ulp(parse(expected));
    }

    private static double parse(String text) {
        return Float64.parse(text).doubleValue();
    }
}
