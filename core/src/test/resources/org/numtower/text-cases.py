"""Writes random parsing and formatting cases with CPython's answers, for PythonTextTest.

    python3.14 text-cases.py SEED COUNT > text-cases.tsv

The committed file has seed 1 and 250 cases of each operation. A line holds the operation, two arguments and the answer.
"""
import decimal
import random
import struct
import sys
from decimal import Decimal
from fractions import Fraction

rng = random.Random(int(sys.argv[1]))
pick = rng.choice


def maybe(chance, *choices):
    return pick(choices) if rng.random() < chance else ""


def digits(alphabet="0123456789"):
    text = "".join(rng.choices(pick([alphabet, alphabet, alphabet, "0", "01"]), k=pick([1, 1, 2, 3, 5, 12, 13, 18, 19, 30])))
    return text + maybe(0.1, "_" + text[0])


def integer():
    return pick([1, -1]) * pick([0, rng.randrange(300), rng.getrandbits(pick([12, 24, 63, 64, 130])), 10 ** rng.randrange(25)])


def double():
    return pick([1, -1]) * pick([
        pick([0.0, float("inf"), float("nan"), 5e-324, 1e16, 1e-4, 1e-5, 0.5, 9.5, 99999.95, sys.float_info.max]),
        struct.unpack("d", rng.randbytes(8))[0],
        rng.randrange(10 ** rng.randrange(1, 8)) / 2 ** rng.randrange(8),
        float(f"{pick([rng.randrange(10**6), 10 ** rng.randrange(9) - 1])}e{rng.randrange(-12, 18)}"),
    ])


def fraction():
    return Fraction(integer(), pick([abs(integer()) + 1, 2 ** rng.randrange(9), 10 ** rng.randrange(12), 3]))


def spec(types):
    text = (maybe(0.3, *(fill + align for fill in ["", "", "0", "*", "<", "·", "😀"] for align in "<>=^"))
            + maybe(0.3, *"+- ") + maybe(0.1, "z") + maybe(0.2, "#") + maybe(0.2, "0")
            + maybe(0.6, str(rng.randrange(26))) + maybe(0.3, *",_"))
    kind = maybe(0.8, *types)
    if rng.random() < (0.6 if kind in "eEfFgGn%" else 0.1):
        text += "." + maybe(0.9, str(pick([rng.randrange(4), rng.randrange(25)]))) + maybe(0.2, *",_")
    return damage(text + kind, 0.1, "0,_.#z+<=sdx%٣ ")


def damage(text, chance, characters):
    while rng.random() < chance:
        at = rng.randrange(len(text) + 1)
        text = text[:at] + maybe(0.85, *characters) + text[at + rng.randrange(2):]
    return text


def dress(text):
    spaces = " ", "\t\n", "\xa0", "\x85", "\u2003", "\x1c"
    return damage(maybe(0.15, *spaces) + text + maybe(0.15, *spaces), 0.3, "__..+-eEjx/0 ()٣０𝟗²−\u0131\0")


def sign():
    return maybe(0.5, *"+-")


def positional():
    exponent = maybe(0.4, pick("eE") + sign() + str(rng.randrange(pick([30, 400]))))
    return pick([digits(), digits() + ".", "." + digits(), digits() + "." + digits()]) + exponent


def float_text():
    return pick([positional()] * 6 + [repr(abs(double())), pick(["inf", "Infinity", "NaN", "INF"])])


def integer_text(radix):
    prefix, size = pick([("", radix or 10)] * 4 + [("0x", 16), ("0B", 2), ("0o_", 8), ("0X", 16), ("0b", 2), ("0O", 8)])
    return sign() + prefix + pick([str.lower, str.upper])(digits("0123456789abcdefghijklmnopqrstuvwxyz"[:max(size, 1)]))


def hex_text():
    exponent = maybe(0.7, pick("pP") + str(pick([rng.randrange(-1200, -1000), rng.randrange(-9, 9), rng.randrange(950, 1030)])))
    body = digits("0123456789abcdeF") + maybe(0.7, "." + digits("08f")) + exponent
    return pick([double().hex(), sign() + maybe(0.6, "0x", "0X") + body])


def complex_text():
    text = sign() + pick([float_text(), float_text() + "j", "j", float_text() + pick("+-") + maybe(0.8, float_text()) + pick("jJ")])
    return pick([text, text, f"({text})", f"( {text} )"])


def finite_decimal(text):
    value = Decimal(text)
    return str(value.copy_abs() if value == 0 else value)


def cases():
    """Yields the operation, its arguments as text, and a function that gives the answer."""
    radix = pick([0, 0, 2, 8, 10, 10, 16, 36, rng.randrange(-1, 38)])
    yield "int", (t := dress(integer_text(radix))), radix, lambda: int(t, radix)
    ratio = digits() + pick(["/", "/", " / "]) + digits()
    yield "Fraction", (t := dress(sign() + pick([ratio, positional()]))), "", lambda: Fraction(t)
    yield "float", (t := dress(sign() + float_text())), "", lambda: float(t)
    yield "fromhex", (t := dress(hex_text())), "", lambda: float.fromhex(t).hex()
    yield "complex", (t := dress(complex_text())), "", lambda: complex(t)
    yield "Decimal", (t := dress(sign() + positional())), "", lambda: finite_decimal(t)
    yield "format int", (x := integer()), (s := spec("bcdnoxXddxefgG%")), lambda: format(x, s)
    yield "format Fraction", (x := fraction()), (s := spec("eEfFgG%")), lambda: format(x, s)
    yield "format float", (x := double()), (s := spec("eEfFgGn%")), lambda: format(x, s)
    yield "format complex", (x := complex(double(), double())), (s := spec("eEfFgGn")), lambda: format(x, s)
    x = Decimal(f"{integer()}e{rng.randrange(-30, 9)}")
    yield "format Decimal", x, (s := spec("eEfFgGn%")), lambda: format(x, s)


def escape(value):
    units = lambda c: c.encode("utf-16-be", "surrogatepass").hex(" ", 2).split()
    return "".join(c if c.isprintable() and c != "\\" else "".join("\\u" + u for u in units(c)) for c in str(value))


for _ in range(int(sys.argv[2])):
    for operation, first, second, answer in cases():
        if operation in ("Fraction", "Decimal") and sum(map(str.isdecimal, first.lower().partition("e")[2])) > 3:
            continue  # Python would expand the exponent, or take one that is past our limits.
        try:
            result = answer()
        except (ValueError, decimal.InvalidOperation):
            result = "!ValueError"
        except (ZeroDivisionError, OverflowError) as error:
            result = "!" + type(error).__name__
        except ImportError:
            continue  # Some builds lack _pydecimal, which formats what the C module cannot.
        print(operation, escape(first), escape(second), escape(result), sep="\t")
