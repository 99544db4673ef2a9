"""The workloads on CPython's int and Fraction.

ProcessRunner.java describes the protocol, and Operands.java the operands.
Usage: runner.py WORKLOAD MEASUREMENT_SECONDS PATIENCE_SECONDS < OPERANDS
"""

import math
import struct
import sys
import time
from fractions import Fraction

ROUNDS = 5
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
ALIASES = {"telescoping-sum": "harmonic-sum", "shared-gcd": "gcd", "mersenne": "print"}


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


def main(workload, measurement, patience):
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    load, run = WORKLOADS[ALIASES.get(workload, workload)]
    operands = load(sys.stdin.read().split())
    print("loaded", flush=True)
    best, result = time_round(run, operands, 0)
    print("solved", flush=True)
    for _ in range(min(ROUNDS, int(patience / best) - 1)):
        best = min(best, time_round(run, operands, measurement / ROUNDS)[0])
    checksum = 0
    for residue in residues(result):
        checksum = (checksum * MULTIPLIER + residue) % PRIME
    print(best, checksum)


if __name__ == "__main__":
    main(sys.argv[1], float(sys.argv[2]), float(sys.argv[3]))
