"""Writes the cases of FunctionValuesTest: a function, its rational arguments, and 80 digits of its value from mpmath.

python3 real_cases.py > ../resources/org/numtower/real/function-values.tsv
"""
import random
from fractions import Fraction

import mpmath
from mpmath import mp

mp.dps = 400
random.seed(11)


def positive():
    size = random.choice([0, 0, 0, -1, 1, -25, 2])
    return Fraction(random.randint(1, 10**9), random.randint(10**8, 10**9)) * Fraction(10) ** size


def signed():
    return random.choice([-1, 1]) * positive()


def inside():
    return random.choice([-1, 1]) / (1 + positive() ** random.choice([-1, 1]))


FUNCTIONS = {
    "sqrt": (mpmath.sqrt, positive),
    "cbrt": (lambda x: mpmath.sign(x) * mpmath.cbrt(abs(x)), signed),
    "log1p": (mpmath.log1p, inside),
    "log2": (lambda x: mpmath.log(x, 2), positive),
    "acosh": (mpmath.acosh, lambda: 1 + positive()),
    "tanh": (mpmath.tanh, lambda: 20 * inside()),
    "pow": (mpmath.power, positive, signed),
    "atan2": (mpmath.atan2, signed, signed),
    "logTo": (mpmath.log, positive, positive),
    **{name: (getattr(mpmath, name), positive) for name in ["log", "log10"]},
    **{name: (getattr(mpmath, name), inside) for name in ["asin", "acos", "atanh"]},
    **{name: (getattr(mpmath, name), signed) for name in "exp expm1 sin cos tan atan sinh cosh asinh".split()},
    "gamma": (mpmath.gamma, signed),
    "lgamma": (lambda x: mpmath.loggamma(x).real, signed),
    "erf": (mpmath.erf, signed),
    "erfc": (mpmath.erfc, signed),
}

for name, (function, *draws) in FUNCTIONS.items():
    count = 0
    while count < 8:
        arguments = [draw() for draw in draws]
        value = function(*(mpmath.mpf(a.numerator) / a.denominator for a in arguments))
        digits = mpmath.nstr(value, 80, strip_zeros=False)
        # Eighty digits cannot say how to round a value that is as near as that to a short decimal.
        if abs(mpmath.mpf(mpmath.nstr(value, 70)) / value - 1) > 1e-76:
            print(name, digits, *arguments, sep="\t")
            count += 1
