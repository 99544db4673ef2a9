package org.numtower.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.math.Cases.exact;

import org.junit.jupiter.api.Test;
import org.numtower.Complex128;
import org.numtower.Float64;
import org.numtower.Fraction;

class ComplexMathTest {
    private static final Fraction HUGE = exact("1*10^400");
    private static final Fraction TINY = exact("1*10^-400");

    @Test
    void specialValuesBranchCutsAndErrorsArePythons() throws Exception {
        Cases.check(ComplexMath.class, "cmath.tsv", 8);
    }

    /** The expected values are mpmath's. */
    @Test
    void realArgumentsBeyondTheRangeKeepTheirValues() {
        double log = 921.0340371976183;
        double logOfTwice = 921.7271843781782;
        assertEquals(Complex128.of(1e200, 0), ComplexMath.sqrt(HUGE));
        assertEquals(Complex128.of(0, 1e-200), ComplexMath.sqrt(TINY.negate()));
        assertEquals(Complex128.of(log, Math.PI), ComplexMath.log(HUGE.negate()));
        assertEquals(Complex128.of(-log, 0), ComplexMath.log(TINY));
        assertEquals(Float64.of(Math.PI), ComplexMath.phase(TINY.negate()));
        assertEquals(Complex128.of(-logOfTwice, 0), ComplexMath.asinh(HUGE.negate()));
        assertEquals(Complex128.of(logOfTwice, Math.PI), ComplexMath.acosh(HUGE.negate()));
        assertEquals(Complex128.of(-Math.PI / 2, logOfTwice), ComplexMath.asin(HUGE.negate()));
        assertEquals(Complex128.of(0, -logOfTwice), ComplexMath.acos(HUGE));
        assertEquals(Complex128.of(Math.PI / 2, 0), ComplexMath.atan(HUGE));
        assertEquals(Complex128.of(1e-310, Math.PI / 2), ComplexMath.atanh(exact("1*10^310")));
        assertEquals(Complex128.of(-0.9985382319830978, 0), ComplexMath.sin(HUGE));
        assertEquals(Complex128.of(-0.054049970102390585, 0), ComplexMath.cos(HUGE));
        assertEquals(Complex128.of(18.474353086440157, 0), ComplexMath.tan(HUGE));
    }

    @Test
    void theLogarithmDoesNotCancelBesideTheUnitCircle() {
        assertEquals(5e-41, ComplexMath.log(Complex128.of(1, 1e-20)).real().doubleValue(), 1e-56);
        assertEquals(
                2.2204460492503132e-17,
                ComplexMath.log(Complex128.of(0.6, 0.8)).real().doubleValue(),
                1e-31);
    }
}
