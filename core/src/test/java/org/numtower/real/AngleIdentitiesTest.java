package org.numtower.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.real.ExactReal.E;
import static org.numtower.real.ExactReal.ONE;
import static org.numtower.real.ExactReal.PI;
import static org.numtower.real.ExactReal.ZERO;
import static org.numtower.real.ExactReal.atan2;
import static org.numtower.real.Reals.of;
import static org.numtower.real.Reals.sqrt;
import static org.numtower.real.Reals.tenToThe;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;

/**
 * Identities of the circular, hyperbolic and special functions. Each has an argument in two places, and must hold when
 * those are the same and fail when they differ by however little.
 */
class AngleIdentitiesTest {
    private static final int ROUNDS = Integer.getInteger("effort", 1);

    /** The difference of an identity's two sides, for x from 0 to 1. The second x is the one that may be off. */
    private record Identity(String name, Side difference) {}

    private interface Side {
        ExactReal at(ExactReal x, ExactReal sameX, ExactReal y);
    }

    private static final List<Identity> IDENTITIES = List.of(
            new Identity(
                    "Pythagoras",
                    (x, t, y) -> x.sin().pow(2).add(t.cos().pow(2)).subtract(1)),
            new Identity(
                    "a sum",
                    (x, t, y) -> x.add(y)
                            .sin()
                            .subtract(t.sin().multiply(y.cos()))
                            .subtract(t.cos().multiply(y.sin()))),
            new Identity(
                    "a triple",
                    (x, t, y) -> x.multiply(3)
                            .cos()
                            .subtract(t.cos().pow(3).multiply(4))
                            .add(t.cos().multiply(3))),
            new Identity(
                    "a double tangent",
                    (x, t, y) -> x.divide(2)
                            .tan()
                            .multiply(2)
                            .divide(ONE.subtract(x.divide(2).tan().pow(2)))
                            .subtract(t.tan())),
            new Identity(
                    "a half",
                    (x, t, y) -> ONE.subtract(x.cos())
                            .divide(2)
                            .sqrt()
                            .subtract(t.divide(2).sin())),
            new Identity(
                    "three phases",
                    (x, t, y) -> phase(x, 1, 3).add(phase(x, 2, 3)).add(t.sin())),
            new Identity(
                    "five phases",
                    (x, t, y) -> phase(x, 1, 5)
                            .add(phase(x, 2, 5))
                            .add(phase(x, 3, 5))
                            .add(phase(x, 4, 5))
                            .add(t.sin())),
            new Identity(
                    "a radius",
                    (x, t, y) -> x.cos()
                            .multiply(y)
                            .pow(2)
                            .add(t.sin().multiply(y).pow(2))
                            .sqrt()
                            .subtract(y)),
            new Identity(
                    "a bearing",
                    (x, t, y) ->
                            atan2(x.add(2).sin(), x.add(2).cos()).subtract(t).subtract(2)),
            new Identity(
                    "reciprocal tangents",
                    (x, t, y) -> x.atan().add(t.pow(-1).atan()).subtract(PI.divide(2))),
            new Identity(
                    "a sum of tangents",
                    (x, t, y) -> x.atan()
                            .add(y.atan())
                            .subtract(
                                    t.add(y).divide(ONE.subtract(t.multiply(y))).atan())),
            new Identity(
                    "a sine as a tangent",
                    (x, t, y) -> x.asin()
                            .subtract(t.divide(ONE.subtract(t.pow(2)).sqrt()).atan())),
            new Identity(
                    "a double cosine",
                    (x, t, y) -> x.acos()
                            .multiply(2)
                            .subtract(t.pow(2).multiply(2).subtract(1).acos())),
            new Identity(
                    "half an arc",
                    (x, t, y) ->
                            x.acos().divide(2).cos().subtract(t.add(1).divide(2).sqrt())),
            new Identity(
                    "a hyperbolic sum",
                    (x, t, y) -> x.add(y)
                            .tanh()
                            .subtract(t.tanh()
                                    .add(y.tanh())
                                    .divide(t.tanh().multiply(y.tanh()).add(1)))),
            new Identity(
                    "a double area",
                    (x, t, y) -> x.asinh()
                            .multiply(2)
                            .subtract(t.pow(2).multiply(2).add(1).acosh())),
            new Identity(
                    "a whole logarithm",
                    (x, t, y) -> x.add(sqrt(2)).pow(5).log(t.add(sqrt(2))).subtract(5)),
            new Identity(
                    "the next gamma",
                    (x, t, y) -> x.subtract(2)
                            .gamma()
                            .multiply(x.subtract(2))
                            .subtract(t.subtract(1).gamma())),
            new Identity(
                    "reflection",
                    (x, t, y) -> x.gamma()
                            .multiply(ONE.subtract(t).gamma())
                            .multiply(x.multiply(PI).sin())
                            .subtract(PI)),
            new Identity(
                    "the next lgamma",
                    (x, t, y) -> x.add(1).lgamma().subtract(t.lgamma()).subtract(t.log())),
            new Identity("the complement", (x, t, y) -> x.erf().add(t.erfc()).subtract(1)),
            new Identity("an odd erf", (x, t, y) -> x.negate().erf().add(t.erf())));

    private final Random random = new Random(Long.getLong("seed", 25));

    private static ExactReal phase(ExactReal x, int k, int n) {
        return x.add(PI.multiply(Fraction.of(2 * k, n))).sin();
    }

    private ExactReal argument(int kind) {
        ExactReal fraction = of(random.nextInt(1, 97), 97);
        return switch (kind % 4) {
            case 0 -> fraction;
            case 1 -> fraction.multiply(sqrt(2)).divide(2);
            case 2 -> PI.multiply(Fraction.of(random.nextInt(1, 57_000_000), 180_000_000));
            default -> fraction.divide(E);
        };
    }

    @Test
    void eachIdentityIsProved() {
        for (Identity identity : IDENTITIES) {
            for (int i = 0; i < 4 * ROUNDS; i++) {
                ExactReal x = argument(i);
                ExactReal difference = identity.difference.at(x, x, argument(random.nextInt(4)));
                assertEquals(
                        Optional.of(Fraction.ZERO), difference.exactFraction(), identity.name + " at " + x + ", " + i);
            }
        }
    }

    @Test
    void noNearIdentityIsCalledEqual() {
        for (Identity identity : IDENTITIES) {
            for (int i = 0; i < 4 * ROUNDS; i++) {
                // Below 100 places the first digits would tell, and no rule would be put to the test.
                int places = random.nextInt(100, i % 4 == 0 ? 3000 : 400);
                ExactReal x = argument(random.nextInt(4));
                ExactReal y = argument(random.nextInt(4));
                String what = identity.name + " at " + x + ", off by 10^-" + places;
                int side = identity.difference.at(x, x.add(tenToThe(-30)), y).signum();
                ExactReal near = identity.difference.at(x, x.add(tenToThe(-places)), y);
                // This goes to the rules at once, where a sign would first try more digits.
                assertNotEquals(Optional.of(Fraction.ZERO), near.exactFraction(), what);
                assertEquals(side, near.signum(), what);
                assertEquals(
                        -1,
                        identity.difference
                                .at(x, x, y)
                                .subtract(tenToThe(-places))
                                .signum(),
                        what);
                assertNotEquals(0, side, what);
            }
        }
    }

    @Test
    void formulasForPi() {
        assertEquals(PI.divide(4), arcs(4, 5, -1, 239));
        assertEquals(PI.divide(4), arcs(44, 57, 7, 239, -12, 682, 24, 12_943));
        assertEquals(PI.pow(2), arcs(16, 5, -4, 239).pow(2));
        assertEquals(PI.divide(2), of(8, 17).asin().add(of(15, 17).asin()));
        assertEquals(PI, ONE.atan().add(of(2, 1).atan()).add(of(3, 1).atan()));
        // The angles of a triangle with sides of 4, 5 and 6.
        assertEquals(PI, of(1, 8).acos().add(of(9, 16).acos()).add(of(3, 4).acos()));
        ExactReal sum = ZERO;
        for (long k = 1; k <= 60; k++) {
            sum = sum.add(of(1, k * k + k + 1).atan());
        }
        assertEquals(of(61, 1).atan().subtract(PI.divide(4)), sum);
    }

    private static ExactReal arcs(long... countsAndCotangents) {
        ExactReal sum = ZERO;
        for (int i = 0; i < countsAndCotangents.length; i += 2) {
            sum = sum.add(of(1, countsAndCotangents[i + 1]).atan().multiply(countsAndCotangents[i]));
        }
        return sum;
    }

    @Test
    void anAngleIsRecognizedByItsSine() {
        assertEquals(
                "54", sqrt(5).add(1).divide(4).asin().multiply(180).divide(PI).toString());
        assertEquals("45/2", sqrt(2).subtract(1).atan().multiply(180).divide(PI).toString());
        assertEquals("3", sqrt(50).add(7).log(sqrt(2).add(1)).toString());
        ExactReal seventh = of(-5, 1).atan().divide(7);
        assertEquals(seventh, atan2(seventh.sin(), seventh.cos()));
        ExactReal latitude = PI.multiply(Fraction.parse("48.856613")).divide(180);
        assertEquals(ZERO, latitude.sin().pow(2).add(latitude.cos().pow(2)).acos());
    }

    // Each value is a zero on another branch. The large term hides it from the first digits, which then suggest zero.
    @Test
    void aRuleDoesNotTakeAnotherBranchForZero() {
        ExactReal big = ExactReal.of(1000).exp();
        for (ExactReal x : List.of(
                of(2, 1).atan().add(of(3, 1).atan()).subtract(of(-1, 1).atan()),
                arcs(4, 5, -1, 239).add(PI.multiply(7).divide(4)),
                ONE.subtract(of(4, 1).sin().pow(2)).sqrt().subtract(of(4, 1).cos()),
                of(4, 1).sin().divide(of(4, 1).cos()).atan().subtract(4))) {
            assertNotEquals(Optional.of(Fraction.ZERO), x.add(big).subtract(big).exactFraction(), x::toString);
        }
    }

    @Test
    void aSumOfArcsWhoseSineIsZeroMayStillBePi() {
        // This is zero, and so large a multiple of it leaves the first digits of each arc unknown.
        Recipe cosine = RecipeArithmetic.multiply(Recipe.PI, Recipe.of(Fraction.of(1, 5)))
                .then(Operation.COS);
        Recipe root = RecipeArithmetic.root(Recipe.of(Fraction.of(5, 16)), 2);
        Recipe zero = RecipeArithmetic.subtract(cosine, RecipeArithmetic.add(root, Recipe.of(Fraction.of(1, 4))));
        Recipe blur = RecipeArithmetic.multiply(zero, Recipe.of(Int.ONE.shiftLeft(500)));
        Recipe sum = Recipe.ZERO;
        for (int k = 1; k <= 3; k++) {
            sum = RecipeArithmetic.add(
                    sum, RecipeArithmetic.add(blur, Recipe.of(Int.of(k))).then(Operation.ATAN));
        }
        Algebra algebra = new Algebra(new CoprimeBase(), 100_000, 0);
        Sines sines = AngleSums.installedIn(algebra);
        Identities identities = new Identities(algebra, sines);
        Polynomial pi = new Translation(algebra, identities, null).of(sum.nodes(), false);
        ZeroProof proof = new ZeroProof(algebra, sines, identities);
        assertTrue(algebra.valuation().of(pi).containsZero() && proof.vanishes(sines.sin(pi)));
        assertFalse(proof.vanishes(pi));
    }

    @Test
    void gammaHasItsClosedFormsAndItsPoles() {
        assertEquals(
                Optional.of(Fraction.of(Int.factorial(20))), of(21, 1).gamma().exactFraction());
        assertEquals(
                ExactReal.of(Int.factorial(2999)), Reals.hidden(Int.of(3000)).gamma());
        assertEquals(PI.sqrt().multiply(Fraction.of(15, 8)), of(7, 2).gamma());
        assertEquals(
                PI.sqrt().multiply(Fraction.of(-8, 15)),
                Reals.nested(Fraction.of(-5, 2)).gamma());
        assertEquals(PI.sqrt().multiply(2).log(), of(-1, 2).lgamma());
        assertEquals(List.of(ZERO, ZERO, Reals.log(24)), List.of(ONE.lgamma(), of(2, 1).lgamma(), of(5, 1).lgamma()));
        assertEquals(List.of(ZERO, ONE), List.of(PI.sin().erf(), ZERO.erfc()));
        assertEquals(Int.ZERO, ExactReal.of(tenToThe(30)).erf().floor());
        ExactReal one = ONE.sin().pow(2).add(ONE.cos().pow(2));
        for (ExactReal pole : List.of(ZERO, of(-3, 1), PI.sin(), Reals.nested(Int.of(-7)), one.negate())) {
            assertThrows(DomainException.class, pole::gamma);
            assertThrows(DomainException.class, pole::lgamma);
        }
        assertEquals(
                "-1.66667e+499", one.multiply(-3).add(tenToThe(-500)).gamma().format(".5e"));
    }
}
