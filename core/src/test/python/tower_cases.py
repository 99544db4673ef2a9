"""Writes the cases that PythonAnswersTest checks: an operation, its operands and CPython's answer, split by tabs.

    python3.14 tower_cases.py COUNT SEED > ../resources/org/numtower/python-answers.tsv

Values are written by repr. `!Name` is an error. `~value` rests on the platform's maths library.
"""
import decimal
import math
import operator
import random
import sys
from decimal import Decimal
from fractions import Fraction

assert sys.version_info[:2] == (3, 14), "other versions treat complex numbers differently"
sys.set_int_max_str_digits(0)

BINARY = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "//": operator.floordiv,
    "%": operator.mod, "**": operator.pow, "divmod": divmod, "==": operator.eq, "<": operator.lt, "<=": operator.le,
    ">": operator.gt, ">=": operator.ge,
}
BITWISE = {"<<": operator.lshift, ">>": operator.rshift, "&": operator.and_, "|": operator.or_, "^": operator.xor}
UNARY = {"neg": operator.neg, "abs": abs, "bool": bool}
REAL_UNARY = {"floor": math.floor, "ceil": math.ceil, "trunc": math.trunc, "round": round, "float": float}
ERRORS = (ZeroDivisionError, OverflowError, ValueError, TypeError)
EDGES = [0.0, 0.0, 1.0, 0.5, 2.0, 0.1, math.inf, math.inf, math.nan, 5e-324, 1e-310, sys.float_info.min,
         sys.float_info.max, 1e200, 1e-200, 2.0**53, 2.0**63, 1e23, 1 + 2**-52, 1 - 2**-53]


def pick(*choices):
    return random.choice(choices)


def an_int():
    edge = 2 ** pick(31, 53, 60, 63, 64, 120) + random.randint(-1, 1)
    huge = pick(2**1024 - 2**970, 2**1024 - 2**970 - 1, 10**310) if random.random() < 0.2 else edge
    return pick(1, -1) * pick(0, 1, 2, random.randint(0, 12), random.getrandbits(random.randint(1, 90)), edge, huge)


def a_fraction():
    return Fraction(an_int(), pick(an_int() or 1, random.randint(1, 12)))


def a_float():
    anywhere = math.ldexp(random.random(), random.randint(-1074, 1024))
    short = round(random.uniform(0, 10 ** random.randint(0, 6)), random.randint(0, 6))
    return pick(1, -1) * pick(pick(*EDGES), pick(*EDGES), anywhere, short, random.randint(0, 40) / 8)


def a_complex():
    return complex(a_float(), a_float())


def a_decimal():
    digits = pick(0, 1, 5, 10 ** random.randint(0, 30), 10 ** random.randint(27, 29) - pick(1, 5),
                  random.randint(0, 999), random.randrange(10 ** random.randint(1, 35)))
    return Decimal(f"{pick(1, -1) * digits}E{pick(0, -1, -2, random.randint(-8, 8), random.randint(-60, 60))}")


def a_far_decimal():
    """One near an end of the context's range, or far beyond it."""
    sign, digits, _ = a_decimal().as_tuple()
    return Decimal((sign, digits, pick(1, -1) * pick(10**6, 10**6, 5 * 10**5, 10**8) + random.randint(-60, 10)))


def a_number():
    return pick(an_int, a_fraction, a_float, a_complex, a_decimal)()


def twin(x):
    """A value of another type, equal to x or next to it."""
    try:
        return pick(float, complex, Fraction, int, Decimal)(x) if x and math.isfinite(abs(x)) else 0
    except ERRORS:
        return x


def a_case():
    kind = random.randrange(12)
    name = pick(*BINARY)
    if kind < 3:
        return name, a_number(), a_number()
    if kind < 5:
        return pick("+", "-", "*", "*", "/", "/", "**"), *random.sample([a_complex(), pick(a_complex, a_float)()], 2)
    if kind == 5:
        return name, a_float(), a_float()
    if kind == 6:
        return name, *random.sample([pick(a_decimal, a_far_decimal)(), pick(a_decimal, a_far_decimal, an_int)()], 2)
    if kind == 7:
        x = a_number()
        return pick("==", "<", ">="), *random.sample([x, twin(x)], 2)
    if kind == 8:
        return "**", a_number(), pick(int, int, float, Fraction)(random.randint(-40, 40) * pick(1, 1, 5))
    small = [pick(int, int, int, Decimal, Decimal, Fraction, float, complex)(random.randint(-9, 20)) for _ in "abc"]
    if kind == 9:
        return pick(("pow", *small), (pick(*BITWISE), pick(an_int, a_number)(), small[0]))
    real = pick(an_int, a_fraction, a_float, a_float, a_decimal)()
    if kind == 10:
        return "round", real, pick(random.randint(-3, 8), random.randint(-30, 30), random.randint(-330, 330))
    return pick((pick(*UNARY), a_number()), (pick(*REAL_UNARY), real))


def is_beyond_us(name, operands):
    """A power too large to wait for, or a Decimal power that is not whole."""
    if name != "**":
        return False
    base, exponent = operands
    if isinstance(exponent, Decimal):
        return exponent != exponent.to_integral_value() or exponent.adjusted() > 900
    exact = isinstance(base, (int, Fraction)) and isinstance(exponent, (int, Fraction))
    return exact and base not in (0, 1, -1) and abs(exponent) * len(repr(base)) > 300


def show(value):
    if isinstance(value, tuple):
        return "; ".join(map(show, value))
    return repr(value.copy_abs() if isinstance(value, Decimal) and not value else value)  # We have no negative zero.


def answer(name, operands):
    try:
        value = (BINARY | BITWISE | UNARY | REAL_UNARY | {"pow": pow})[name](*operands)
    except ERRORS as error:
        return "!" + next(kind.__name__ for kind in ERRORS if isinstance(error, kind))
    except decimal.InvalidOperation:
        return "!ValueError"
    except decimal.Overflow:
        return "!OverflowError"
    if isinstance(value, Decimal) and value.is_infinite():
        return "!ZeroDivisionError"  # We have no infinite Decimal for zero to a negative power.
    rests_on_libm = isinstance(value, (float, complex)) and (name == "**" or name == "abs")
    return "~" * rests_on_libm + show(value)


count, seed = map(int, sys.argv[1:])
random.seed(seed)
while count:
    name, *operands = a_case()
    if not is_beyond_us(name, operands):
        print(name, *map(show, operands), answer(name, operands), sep="\t")
        count -= 1
