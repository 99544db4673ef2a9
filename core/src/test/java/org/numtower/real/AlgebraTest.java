package org.numtower.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.real.RecipeArithmetic.add;
import static org.numtower.real.RecipeArithmetic.divide;
import static org.numtower.real.RecipeArithmetic.multiply;
import static org.numtower.real.RecipeArithmetic.root;
import static org.numtower.real.RecipeArithmetic.subtract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.numtower.DivisionByZeroException;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.ball.Ball;

/** The proofs, checked against digits: a formula must have its recipe's value, and a bound must hold. */
class AlgebraTest {
    private static final int BITS = 300;
    private static final int RECIPES = Integer.getInteger("recipes", 900);

    private final Random random = new Random(Long.getLong("seed", 4));
    private final Map<Atom, Recipe> atoms = new HashMap<>();

    @Test
    void aFormulaHasTheValueOfItsRecipe() {
        for (int i = 0; i < RECIPES; i++) {
            Recipe recipe = draw(4, true);
            Ball before = Evaluation.of(recipe, BITS);
            Algebra algebra = new Algebra(new CoprimeBase(), i % 10 == 0 ? Integer.MIN_VALUE : 200_000, 0);
            Sines sines = i % 3 == 0 ? new Sines(algebra) : AngleSums.installedIn(algebra);
            atoms.clear();
            Polynomial formula =
                    new Translation(algebra, new Identities(algebra, sines), null).of(recipe.nodes(), false);
            assertTrue(before.overlaps(Evaluation.of(recipeOf(formula), BITS)), "recipe " + i);
            assertTrue(before.overlaps(algebra.valuation().of(formula)), "recipe " + i);
            Verdict verdict = Verdict.on(recipe, Verdict.Rules.values()[i % 2]);
            assertTrue(before.overlaps(Evaluation.of(recipe, BITS)), "recipe " + i);
            assertTrue(verdict.sign() * before.sign() >= 0, "recipe " + i);
            if (recipe.fraction() == null && verdict.isIrrational()) {
                Recipe multiple = multiply(recipe, Recipe.of(Int.of(720_720)));
                assertFalse(
                        Evaluation.of(multiple, BITS).containsInteger()
                                && Evaluation.of(multiple, 1 << 15).containsInteger(),
                        "recipe " + i);
            }
        }
    }

    @Test
    void theAdditionFormulasKeepTheValue() {
        for (int i = 0; i < RECIPES / 3; i++) {
            Recipe recipe = multiply(sineOfSum(), RecipeArithmetic.power(sineOfSum(), Int.of(random.nextInt(1, 5))));
            Ball before = Evaluation.of(recipe, BITS);
            Algebra algebra = new Algebra(new CoprimeBase(), 5000, 0);
            Identities identities = new Identities(algebra, AngleSums.installedIn(algebra));
            Polynomial formula = new Translation(algebra, identities, null).of(recipe.nodes(), false);
            assertTrue(before.overlaps(algebra.valuation().of(formula)), "recipe " + i);
        }
    }

    private Recipe sineOfSum() {
        Recipe angle = Recipe.ZERO;
        for (int i = 0; i < 2; i++) {
            Recipe y = Recipe.of(Fraction.of(random.nextInt(-9, 10), 10));
            Recipe part = List.of(y, Recipe.PI, y.then(Operation.ASIN), y.then(Operation.ACOS), y.then(Operation.ATAN))
                    .get(random.nextInt(5));
            angle = add(angle, multiply(part, Recipe.of(Fraction.of(random.nextInt(-9, 10), random.nextInt(1, 6)))));
        }
        return angle.then(random.nextBoolean() ? Operation.SIN : Operation.COS);
    }

    @Test
    void anAlgebraicNumberKeepsItsDistanceFromEvenItsBestApproximations() {
        for (int i = 0; i < RECIPES / 3; i++) {
            Recipe recipe = draw(3, false);
            Fraction near = RealRounding.limitDenominator(recipe, Int.ONE.shiftLeft(random.nextInt(60)));
            Recipe distance = subtract(recipe, Recipe.of(near));
            Ball ball = Evaluation.of(distance, BITS);
            Verdict verdict = Verdict.on(distance, Verdict.Rules.PLAIN);
            assertTrue(ball.containsZero() || ball.upperLog2() >= -verdict.separationBits(), "recipe " + i);
            assertEquals(ball.sign(), Signs.of(distance, "recipe " + i));
        }
    }

    @Test
    void factorsAreCoprimeOnceTheyAreWrittenAgain() {
        List<Int> pieces = List.of(
                Int.of(6),
                Int.of(1021),
                Int.of(1031),
                Int.of(1_000_003),
                Int.of(1_000_033),
                Int.TWO.pow(61).subtract(1));
        for (int round = 0; round < 100; round++) {
            CoprimeBase base = new CoprimeBase();
            List<Int> numbers = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                numbers.add(pieces.stream().map(p -> p.pow(random.nextInt(5))).reduce(Int.ONE, Int::multiply));
                base.factor(numbers.get(i));
            }
            base.startAgain();
            List<Int> elements = new ArrayList<>();
            for (Int n : numbers) {
                Map<Int, Long> factors = base.factor(n);
                elements.addAll(factors.keySet());
                assertEquals(
                        n,
                        factors.entrySet().stream()
                                .map(factor -> factor.getKey().pow(Math.toIntExact(factor.getValue())))
                                .reduce(Int.ONE, Int::multiply));
            }
            assertTrue(base.isCoprime());
            for (Int a : elements) {
                assertTrue(a.exactRoot(2).isEmpty() && a.exactRoot(3).isEmpty(), a::toString);
                assertTrue(
                        elements.stream().allMatch(b -> a.equals(b) || a.gcd(b).equals(Int.ONE)), a::toString);
            }
        }
    }

    @Test
    void aBaseThatGivesUpSaysSo() {
        CoprimeBase tooLong = new CoprimeBase();
        Int huge = Int.ONE.shiftLeft(1 << 22);
        assertEquals(Map.of(huge, 1L), tooLong.factor(huge));
        assertFalse(tooLong.isCoprime());
        CoprimeBase tooMany = new CoprimeBase();
        for (int i = 0; i < 1000; i++) {
            tooMany.factor(Int.ONE.shiftLeft(700).add(i));
        }
        assertFalse(tooMany.startAgain() || tooMany.isCoprime());
    }

    /** Draws from few leaves, so that parts often cancel. */
    private Recipe draw(int depth, boolean withFunctions) {
        if (depth == 0 || random.nextInt(8) == 0) {
            Recipe fraction = Recipe.of(Fraction.of(random.nextInt(-3, 7), random.nextInt(1, 5)));
            return withFunctions && random.nextInt(4) == 0 ? multiply(fraction, Recipe.PI) : fraction;
        }
        Recipe x = draw(depth - 1, withFunctions);
        try {
            Recipe result = withFunctions && random.nextBoolean() ? function(x) : operator(x, depth, withFunctions);
            return Evaluation.of(result, BITS).upperLog2() < 12 ? result : x;
        } catch (DomainException | DivisionByZeroException | LimitException e) {
            return x;
        }
    }

    private Recipe operator(Recipe x, int depth, boolean withFunctions) {
        Recipe y = random.nextInt(6) == 0 ? x : draw(depth - 1, withFunctions);
        return switch (random.nextInt(withFunctions ? 10 : 8)) {
            case 0 -> add(x, y);
            case 1 -> subtract(x, y);
            case 2 -> multiply(x, y);
            case 3 -> divide(x, y);
            case 4 -> RecipeArithmetic.power(x, Int.of(random.nextInt(-3, 4)));
            case 5, 6 -> root(x, 2);
            case 7 -> root(x, 3);
            case 8 -> RecipeFunctions.atan2(x, y);
            default -> Objects.requireNonNullElse(RecipeArithmetic.power(x, y), x);
        };
    }

    private Recipe function(Recipe x) {
        Operation step = Operation.values()[random.nextInt(Operation.ABS.ordinal(), Operation.values().length)];
        return switch (step) {
            case LOG -> RecipeFunctions.log(x);
            case LOG1P -> RecipeFunctions.log1p(x);
            case TAN -> RecipeFunctions.tan(x);
            case ASIN -> RecipeFunctions.asin(x);
            case ACOS -> RecipeFunctions.acos(x);
            case ACOSH -> RecipeFunctions.acosh(x);
            case ATANH -> RecipeFunctions.atanh(x);
            case GAMMA -> RecipeFunctions.gamma(x);
            case LGAMMA -> RecipeFunctions.lgamma(x);
            default -> x.then(step);
        };
    }

    /** Uses bare steps, so that nothing under test simplifies it. */
    private Recipe recipeOf(Polynomial polynomial) {
        Recipe sum = Recipe.ZERO;
        for (Map.Entry<Monomial, Fraction> term : polynomial.terms().entrySet()) {
            Recipe product = Recipe.of(term.getValue());
            for (Monomial.Factor factor : term.getKey().factors()) {
                product = multiply(
                        product, new Recipe(Operation.POWER, recipeOf(factor.atom()), Recipe.of(factor.exponent())));
            }
            sum = add(sum, product);
        }
        return sum;
    }

    private Recipe recipeOf(Atom atom) {
        Recipe known = atoms.get(atom);
        if (known != null) {
            return known;
        }
        Recipe argument = recipeOf(atom.argument);
        Recipe recipe = switch (atom.kind) {
            case RADICAND, GROUP, SEALED -> argument;
            case SINE_OF_PI -> multiply(argument, Recipe.PI).then(Operation.SIN);
            case PI -> Recipe.PI;
            default -> argument.then(Operation.valueOf(atom.kind.name()));
        };
        assertFalse(atom.isPositive && Evaluation.of(recipe, BITS).sign() < 0);
        atoms.put(atom, recipe);
        return recipe;
    }
}
