"""The workloads on CPython's int and Fraction.

Race.java describes the protocol, and Operands.java the operands.
"""

import math
import platform
import struct
import sys
import time
from fractions import Fraction

PRIME = 4_294_967_291
MULTIPLIER = 1_000_003


def groups(values, size):
    return [values[i : i + size] for i in range(0, len(values), size)]


def integers(lines):
    return [int(line, 16) for line in lines]


def pairs(lines):
    return groups(integers(lines), 2)


def fractions(lines):
    return [Fraction(numerator, denominator) for numerator, denominator in pairs(lines)]


def fraction_pairs(lines):
    return groups(fractions(lines), 2)


def tree_sum(terms):
    half = len(terms) // 2
    return tree_sum(terms[:half]) + tree_sum(terms[half:]) if half else terms[0]


def eliminate(entries):
    order = math.isqrt(len(entries))
    matrix = groups(entries, order)
    for pivot, pivot_row in enumerate(matrix):
        for row in matrix[pivot + 1 :]:
            factor = row[pivot] / pivot_row[pivot]
            for column in range(pivot + 1, order):
                row[column] -= factor * pivot_row[column]
    return matrix


def continued_fraction(value):
    terms, (a, b) = [], value.as_integer_ratio()
    while b:
        (term, b), a = divmod(a, b), b
        terms.append(term)
    return terms


def fraction_and_bound(lines):
    numerator, denominator, bound = integers(lines)
    return Fraction(numerator, denominator), bound


# Each workload's loader, which is not timed, and its pass.
WORKLOADS = {
    "multiply-add": (lambda lines: groups(fractions(lines), 3), lambda xs: [a * b + c for a, b, c in xs]),
    "harmonic-sum": (integers, lambda xs: sum(Fraction(1, n) for n in xs)),
    "tree-sum": (lambda lines: [Fraction(1, n) for n in integers(lines)], tree_sum),
    "elimination": (fractions, eliminate),
    "sort": (fractions, sorted),
    "to-double": (fractions, lambda xs: [float(x) for x in xs]),
    "fraction-add": (fraction_pairs, lambda xs: [x + y for x, y in xs]),
    "fraction-multiply": (fraction_pairs, lambda xs: [x * y for x, y in xs]),
    "fraction-divide": (fraction_pairs, lambda xs: [x / y for x, y in xs]),
    "fraction-compare": (fraction_pairs, lambda xs: [1 if x == y else 2 * (x > y) for x, y in xs]),
    "limit-denominator": (fraction_and_bound, lambda xs: xs[0].limit_denominator(xs[1])),
    "continued-fraction": (fractions, lambda xs: continued_fraction(xs[0])),
    "gcd": (pairs, lambda xs: [math.gcd(a, b) for a, b in xs]),
    "multiply": (pairs, lambda xs: [a * b for a, b in xs]),
    "divide": (pairs, lambda xs: [divmod(a, b) for a, b in xs]),
    "print": (integers, lambda xs: [str(x) for x in xs]),
    "parse": (list, lambda xs: [int(x) for x in xs]),
    "mod-pow": (lambda lines: groups(integers(lines), 3), lambda xs: [pow(a, e, m) for a, e, m in xs]),
    "mod-inverse": (pairs, lambda xs: [pow(a, -1, m) for a, m in xs]),
}
ALIASES = {"telescoping-sum": "harmonic-sum"}


def residues(result):
    """Yields what Checksum.java hashes for a result."""
    if isinstance(result, int):
        yield result % PRIME
    elif isinstance(result, Fraction):
        yield from residues(result.as_integer_ratio())
    elif isinstance(result, float):
        yield from struct.unpack("I", struct.pack("f", result))
    elif isinstance(result, str):
        yield from result.encode()
    else:
        for part in result:
            yield from residues(part)


def time_round(run, operands, seconds):
    """Returns the mean time of as many passes as fill the given seconds, and the last result."""
    start, passes = time.perf_counter(), 0
    while True:
        result = run(operands)
        passes += 1
        elapsed = time.perf_counter() - start
        if elapsed >= seconds:
            return elapsed / passes, result


def main():
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    print("CPython", platform.python_version(), flush=True)
    for request in sys.stdin:
        verb, *arguments = request.split()
        if verb == "load":
            lines, loader, answer = [next(sys.stdin).strip() for _ in range(int(arguments[0]))], None, "loaded"
        elif verb == "time":
            load, run = WORKLOADS[ALIASES.get(arguments[0], arguments[0])]
            if load is not loader:
                loader, operands = load, load(lines)
            answer, result = time_round(run, operands, float(arguments[1]))
        else:
            answer = 0
            for residue in residues(result):
                answer = (answer * MULTIPLIER + residue) % PRIME
        print(answer, flush=True)


if __name__ == "__main__":
    main()
