package org.numtower.benchmarks.workloads;

import static org.numtower.Int.ONE;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.numtower.Int;

/** Operands with a structure that random ones never have: two integers, or two fractions. */
public enum Shape {
    EQUAL("x = y"),
    CLOSE("x - y is short"),
    MULTIPLE("y divides x"),
    SHARED("half a common factor"),
    LOPSIDED("y a hundredth as long"),
    POWER_OF_TWO("y = 2^k"),
    POWER_OF_TEN("y = 10^k"),
    POWER_OF_THREE("y = 3^k"),
    SMOOTH("6^j and 10^k"),
    TRAILING_ZEROS("half trailing zeros"),
    SPARSE("ten bits set"),
    ONES("2^j - 1 and 2^k - 1"),
    FIBONACCI("Fibonacci neighbours"),
    PELL("x/y near the root of 2"),

    EQUAL_FRACTIONS("x = y"),
    CLOSE_FRACTIONS("x - y is tiny"),
    RECIPROCALS("x = 1/y"),
    ONE_DENOMINATOR("the same denominator"),
    MULTIPLE_DENOMINATOR("one denominator divides the other"),
    BINARY("denominators 2^j and 2^k"),
    DECIMAL("denominators 10^j and 10^k"),
    BINARY_AND_DECIMAL("denominators 2^j and 10^k"),
    WHOLE("y is an integer"),
    SHORT("y has 18-digit terms"),
    CONVERGENTS("ratios of Fibonacci neighbours");

    private static final int WORD = 60;

    private final String description;

    Shape(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** Returns the name used on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public List<Workload> workloads() {
        return compareTo(EQUAL_FRACTIONS) < 0
                ? List.of(Workload.GCD, Workload.MULTIPLY, Workload.DIVIDE, Workload.PRINT)
                : List.of(
                        Workload.FRACTION_ADD,
                        Workload.FRACTION_MULTIPLY,
                        Workload.FRACTION_DIVIDE,
                        Workload.FRACTION_COMPARE);
    }

    /** Returns x and y, or the numerator and denominator of each, the longest of about n bits. */
    Stream<Int> draw(Operands random, int n) {
        Int a = random.odd(n);
        Int b = random.odd(n);
        Int c = random.odd(n);
        Int half = random.odd(n / 2);
        int most = n - n / 4;
        return switch (this) {
            case EQUAL -> Stream.of(a, a);
            case CLOSE -> Stream.of(a.add(random.odd(WORD)), a);
            case MULTIPLE -> Stream.of(half.multiply(random.odd(n / 2)), half);
            case SHARED -> Stream.of(half.multiply(random.odd(n / 2)), half.multiply(random.odd(n / 2)));
            case LOPSIDED -> Stream.of(a, random.odd(n / 100 + 1));
            case POWER_OF_TWO -> Stream.of(a, power(2, most));
            case POWER_OF_TEN -> Stream.of(a, power(10, most));
            case POWER_OF_THREE -> Stream.of(a, power(3, most));
            case SMOOTH -> Stream.of(power(6, n), power(10, most));
            case TRAILING_ZEROS ->
                Stream.of(half.shiftLeft(n / 2), random.odd(n / 3).shiftLeft(n / 3));
            case SPARSE -> Stream.of(random.sparse(n), random.sparse(most));
            case ONES -> Stream.of(power(2, n).subtract(ONE), power(2, most - 1).subtract(ONE));
            case FIBONACCI -> fibonacci(n).stream();
            case PELL -> pell(n).stream();
            case EQUAL_FRACTIONS -> Stream.of(a, b, a, b);
            case CLOSE_FRACTIONS -> Stream.of(a, b, a.add(ONE), b.add(ONE));
            case RECIPROCALS -> Stream.of(a, b, b, a);
            case ONE_DENOMINATOR -> Stream.of(coprime(a, b), b, coprime(c, b), b);
            case MULTIPLE_DENOMINATOR -> Stream.of(a, half.multiply(random.odd(n / 2)), random.odd(n / 2), half);
            case BINARY -> Stream.of(a, power(2, n), random.odd(most), power(2, most));
            case DECIMAL -> Stream.of(a, power(10, n), random.odd(most), power(10, most));
            case BINARY_AND_DECIMAL -> Stream.of(a, power(2, n), b, power(10, n));
            case WHOLE -> Stream.of(a, b, c, ONE);
            case SHORT -> Stream.of(a, b, random.odd(WORD), random.odd(WORD));
            case CONVERGENTS -> {
                List<Int> f = fibonacci(n);
                yield Stream.of(f.get(0), f.get(1), f.get(0).add(f.get(1)), f.get(0));
            }
        };
    }

    private static Int power(int base, int bits) {
        return Int.of(base).pow((int) (bits * Math.log(2) / Math.log(base)));
    }

    private static Int coprime(Int from, Int other) {
        return from.gcd(other).equals(ONE) ? from : coprime(from.add(ONE), other);
    }

    /** Returns x and y, of about the given bits, where x + y sqrt(2) is a power of 1 + sqrt(2). Their quotients are 2. */
    private static List<Int> pell(int bits) {
        int k = (int) (bits * Math.log(2) / Math.log(1 + Math.sqrt(2)));
        Int x = ONE;
        Int y = Int.ZERO;
        for (int bit = Integer.highestOneBit(k); bit != 0; bit >>= 1) {
            Int whole = x.multiply(x).add(y.multiply(y).shiftLeft(1));
            Int root = x.multiply(y).shiftLeft(1);
            x = (k & bit) == 0 ? whole : whole.add(root.shiftLeft(1));
            y = (k & bit) == 0 ? root : whole.add(root);
        }
        return List.of(x, y);
    }

    /** Returns F(k + 1) and F(k), of about the given bits, by doubling k. */
    private static List<Int> fibonacci(int bits) {
        int k = (int) (bits * Math.log(2) / Math.log((1 + Math.sqrt(5)) / 2));
        Int next = ONE;
        Int f = Int.ZERO;
        for (int bit = Integer.highestOneBit(k); bit != 0; bit >>= 1) {
            Int even = f.multiply(next.shiftLeft(1).subtract(f));
            Int odd = f.multiply(f).add(next.multiply(next));
            f = (k & bit) == 0 ? even : odd;
            next = (k & bit) == 0 ? odd : even.add(odd);
        }
        return List.of(next, f);
    }
}
