"""Writes decimal-cases.tsv: CPython's results and flags for each operation of a context.

  python3 decimal-cases.py [CASES_PER_OPERATION [SEED]] > decimal-cases.tsv

`pow` comes from the module written in Python, which rounds every power correctly. The rest come from the one in C.
"""
import _pydecimal
import decimal
import itertools
import random
import sys

UNARY = """abs exp ln log10 logb logical_invert minus next_minus next_plus normalize number_class plus sqrt
    to_integral_exact to_integral_value create_decimal to_eng_string""".split()
BINARY = """add subtract multiply divide divide_int remainder remainder_near quantize pow power compare compare_signal
    compare_total compare_total_mag copy_sign logical_and logical_or logical_xor max max_mag min min_mag next_toward
    rotate scaleb shift""".split()
ARITY = dict.fromkeys(UNARY, 1) | dict.fromkeys(BINARY, 2) | {"fma": 3, "power_modulo": 3}
ROUNDINGS = "UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN 05UP".split()
SIGNALS = "InvalidOperation DivisionByZero Overflow Underflow Subnormal Inexact Rounded Clamped".split()
SPECIALS = "0 0 0.00 0E+7 0E-50 1 1 1.00 10 Infinity Infinity NaN NaN123 NaN12345678901 sNaN sNaN45".split()
LENGTHS = [1, 1, 2, 3, 5, 9, 16, 17, 18, 19, 20, 28, 35, 36, 37, 38]


def digits(length):
    middle = random.choice(["0123456789"] * 3 + ["0", "9", "0009"])
    text = random.choice("11259" + "123456789") + "".join(random.choices(middle, k=length))
    return text[: length - 1] + random.choice("0055123456789")


def number(spread):
    sign = random.choice(["", "", "-"])
    if random.random() < 0.15:
        return sign + random.choice(SPECIALS)
    length = random.choice(LENGTHS)
    return f"{sign}{digits(length)}E{random.randint(-spread, spread) - length + 1}"


def operands(name, precision):
    found = [number(random.choice([0, 1, 3, 30, 60])) for _ in range(ARITY[name])]
    if random.random() < 0.25:
        return found
    if name.startswith("logical"):
        return ["".join(random.choices("01", k=random.randint(1, 24))) for _ in found]
    if name in ("rotate", "shift", "scaleb"):
        found[1] = str(random.randint(-precision - 1, precision + 1))
    elif name == "power_modulo":
        found = [random.choice([str(random.randint(-9, 300)), "2.0", "3E+5", digits(20)]) for _ in found]
    elif name in ("pow", "power") and random.random() < 0.4:
        root = decimal.Decimal(random.choice([2, 5, 10, 11, 30, 123])).scaleb(random.randint(-3, 1))
        found = [str(root ** random.choice([1, 2, 4, 5])), random.choice("0.5 -0.5 1.5 0.2 -0.25 2.40".split())]
    elif name in ("pow", "power"):
        found[1] = random.choice([str(random.randint(-40, 40)), "3.0", "2E+1", number(1)])
    elif name == "sqrt" and random.random() < 0.5:
        found[0] = f"{int(digits(random.choice(LENGTHS))) ** 2}E{random.randint(-9, 9)}"
    elif name == "divide" and random.random() < 0.5:
        divisor = int(digits(random.choice(LENGTHS)))
        found = [f"{divisor * int(digits(random.choice(LENGTHS)))}E-3", str(divisor * random.choice([1, 8, 25, 1000]))]
    return found


def case(name, texts=None):
    module = _pydecimal if name == "pow" else decimal
    precision = random.choice(LENGTHS)
    rounding = random.choice(ROUNDINGS)
    low, high, clamp = random.choice([(-999, 999, 0), (-999, 999, 0), (-20, 20, 0), (-9, 45, 1), (-2, 2, 0)])
    context = module.Context(precision, "ROUND_" + rounding, low, high, clamp=clamp, traps=[], flags=[])
    texts = texts or operands(name, precision)
    result = getattr(context, "power" if name.startswith("pow") else name)(*map(module.Decimal, texts))
    last = decimal.Decimal(texts[-1])
    if name == "power" and (context.flags[decimal.Underflow] or last.is_finite() and last != last.to_integral_value()):
        return case(name)  # The C module can misround these, and we follow it only in the steps of a whole power.
    flags = "".join("01"[bool(context.flags[getattr(module, signal)])] for signal in SIGNALS)
    return name, precision, rounding, low, high, clamp, " ".join(texts), result, flags


count, seed = (int(argument) for argument in (sys.argv[1:] + ["45", "1"][len(sys.argv) - 1 :]))
random.seed(seed)
for operation in ARITY:
    for _ in range(count):
        print(*case(operation), sep="\t")
    for corner in itertools.product(["0", "-1", "Infinity", "NaN1", "sNaN2"], repeat=ARITY[operation]):
        print(*case(operation, corner), sep="\t")
