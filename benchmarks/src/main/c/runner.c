/*
 * The workloads in C, compiled once for each adapter. Results are written in place, so a pass after the first
 * allocates nothing of its own. ProcessRunner.java describes the protocol, and Operands.java the operands.
 *
 * Usage: runner WORKLOAD MEASUREMENT_SECONDS PATIENCE_SECONDS < OPERANDS, or runner --version
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include ADAPTER

#define ROUNDS 5
#define PRIME 4294967291u
#define MULTIPLIER 1000003u
#define MAX_TREE_DEPTH 64

/* The operands: as read, as integers, and as fractions for the workloads that need them. */
static size_t operand_count, fraction_count;
static char **lines;
static integer *integers;
static fraction *fractions;
static unsigned long *words;

/* A pass leaves result_count results in one of these arrays. */
static size_t result_count;
static integer *integer_results;
static fraction *fraction_results;
static const fraction **sorted;
static double *doubles;
static char **texts;

static fraction *scratch;

/* ---- Loading ---- */

static void *checked(void *memory) {
    if (memory == NULL) {
        fputs("out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}

static integer *new_integers(size_t count) {
    integer *values = checked(calloc(count, sizeof *values));
    for (size_t i = 0; i < count; i++) integer_init(values + i);
    return values;
}

static fraction *new_fractions(size_t count) {
    fraction *values = checked(calloc(count, sizeof *values));
    for (size_t i = 0; i < count; i++) fraction_init(values + i);
    return values;
}

static void read_operands(void) {
    size_t capacity = 0, unused = 0;
    for (char *line = NULL; getline(&line, &unused, stdin) > 0; line = NULL) {
        if (operand_count == capacity) {
            capacity = 2 * capacity + 1;
            lines = checked(realloc(lines, capacity * sizeof *lines));
        }
        line[strcspn(line, "\n")] = '\0';
        lines[operand_count++] = line;
    }
    integers = new_integers(operand_count);
    for (size_t i = 0; i < operand_count; i++) integer_parse(integers + i, lines[i], 16);
}

static void load_integers(void) {
    integer_results = new_integers(operand_count);
}

static void load_texts(void) {
    texts = checked(calloc(operand_count, sizeof *texts));
    /* A hexadecimal digit makes fewer than two decimal ones. */
    for (size_t i = 0; i < operand_count; i++) texts[i] = checked(malloc(2 * strlen(lines[i]) + 2));
}

static void load_fractions(void) {
    fraction_count = operand_count / 2;
    fractions = new_fractions(fraction_count);
    for (size_t i = 0; i < fraction_count; i++) {
        integer_set(fraction_numerator(fractions + i), integers + 2 * i);
        integer_set(fraction_denominator(fractions + i), integers + 2 * i + 1);
        fraction_reduce(fractions + i);
    }
    fraction_results = new_fractions(fraction_count);
    sorted = checked(calloc(fraction_count, sizeof *sorted));
    doubles = checked(calloc(fraction_count, sizeof *doubles));
}

static void load_denominators(void) {
    words = checked(calloc(operand_count, sizeof *words));
    fractions = new_fractions(operand_count);
    for (size_t i = 0; i < operand_count; i++) {
        words[i] = integer_to_word(integers + i);
        fraction_set_words(fractions + i, 1, words[i]);
    }
    fraction_results = new_fractions(1);
}

/* ---- Passes ---- */

static void multiply_add(void) {
    result_count = fraction_count / 3;
    for (size_t i = 0; i < result_count; i++) {
        fraction_multiply(scratch, fractions + 3 * i, fractions + 3 * i + 1);
        fraction_add(fraction_results + i, scratch, fractions + 3 * i + 2);
    }
}

static void running_sum(void) {
    result_count = 1;
    fraction_set_words(fraction_results, 0, 1);
    for (size_t i = 0; i < operand_count; i++) {
        fraction_set_words(scratch, 1, words[i]);
        fraction_add(fraction_results, fraction_results, scratch);
    }
}

/* Each level of the tree keeps its right half in its own element of spare. */
static void add_tree(fraction *sum, const fraction *terms, size_t count, fraction *spare) {
    if (count == 1) {
        fraction_set(sum, terms);
    } else if (count == 2) {
        fraction_add(sum, terms, terms + 1);
    } else {
        add_tree(sum, terms, count / 2, spare + 1);
        add_tree(spare, terms + count / 2, count - count / 2, spare + 1);
        fraction_add(sum, sum, spare);
    }
}

static void tree_sum(void) {
    result_count = 1;
    add_tree(fraction_results, fractions, operand_count, scratch);
}

static void eliminate(void) {
    size_t order = (size_t) lround(sqrt((double) fraction_count));
    fraction *matrix = fraction_results, *factor = scratch, *product = scratch + 1;
    result_count = fraction_count;
    for (size_t i = 0; i < fraction_count; i++) fraction_set(matrix + i, fractions + i);
    for (size_t pivot = 0; pivot < order; pivot++) {
        for (size_t row = pivot + 1; row < order; row++) {
            fraction_divide(factor, matrix + row * order + pivot, matrix + pivot * order + pivot);
            for (size_t column = pivot + 1; column < order; column++) {
                fraction_multiply(product, factor, matrix + pivot * order + column);
                fraction_subtract(matrix + row * order + column, matrix + row * order + column, product);
            }
        }
    }
}

static int compare_pointed(const void *x, const void *y) {
    return fraction_compare(*(const fraction *const *) x, *(const fraction *const *) y);
}

static void sort(void) {
    result_count = fraction_count;
    for (size_t i = 0; i < result_count; i++) sorted[i] = fractions + i;
    qsort(sorted, result_count, sizeof *sorted, compare_pointed);
}

static void to_double(void) {
    result_count = fraction_count;
    for (size_t i = 0; i < result_count; i++) doubles[i] = fraction_to_double(fractions + i);
}

static void gcd(void) {
    result_count = operand_count / 2;
    for (size_t i = 0; i < result_count; i++) integer_gcd(integer_results + i, integers + 2 * i, integers + 2 * i + 1);
}

static void multiply(void) {
    result_count = operand_count / 2;
    for (size_t i = 0; i < result_count; i++) {
        integer_multiply(integer_results + i, integers + 2 * i, integers + 2 * i + 1);
    }
}

static void divide(void) {
    result_count = operand_count;
    for (size_t i = 0; i < result_count; i += 2) {
        integer_divide(integer_results + i, integer_results + i + 1, integers + i, integers + i + 1);
    }
}

static void print(void) {
    result_count = operand_count;
    for (size_t i = 0; i < result_count; i++) integer_print(texts[i], 10, integers + i);
}

static void parse(void) {
    result_count = operand_count;
    for (size_t i = 0; i < result_count; i++) integer_parse(integer_results + i, lines[i], 10);
}

static void mod_pow(void) {
    result_count = operand_count / 3;
    for (size_t i = 0; i < result_count; i++) {
        integer_mod_pow(integer_results + i, integers + 3 * i, integers + 3 * i + 1, integers + 3 * i + 2);
    }
}

static void mod_inverse(void) {
    result_count = operand_count / 2;
    for (size_t i = 0; i < result_count; i++) {
        integer_mod_inverse(integer_results + i, integers + 2 * i, integers + 2 * i + 1);
    }
}

/* ---- The checksum, as in Checksum.java ---- */

static uint64_t checksum;

static void mix(uint64_t residue) {
    checksum = (checksum * MULTIPLIER + residue) % PRIME;
}

static void mix_terms(const fraction *value) {
    mix(integer_residue(fraction_numerator(value), PRIME));
    mix(integer_residue(fraction_denominator(value), PRIME));
}

static void mix_integer(size_t i) {
    mix(integer_residue(integer_results + i, PRIME));
}

static void mix_fraction(size_t i) {
    mix_terms(fraction_results + i);
}

static void mix_sorted(size_t i) {
    mix_terms(sorted[i]);
}

static void mix_double(size_t i) {
    float narrowed = (float) doubles[i];
    uint32_t bits;
    memcpy(&bits, &narrowed, sizeof bits);
    mix(bits);
}

static void mix_text(size_t i) {
    for (const char *digit = texts[i]; *digit != '\0'; digit++) mix((uint64_t) *digit);
}

/* ---- Timing ---- */

static const struct workload {
    const char *key;
    void (*load)(void);
    void (*pass)(void);
    void (*mix_result)(size_t);
} WORKLOADS[] = {
    {"multiply-add", load_fractions, multiply_add, mix_fraction},
    {"telescoping-sum", load_denominators, running_sum, mix_fraction},
    {"harmonic-sum", load_denominators, running_sum, mix_fraction},
    {"tree-sum", load_denominators, tree_sum, mix_fraction},
    {"elimination", load_fractions, eliminate, mix_fraction},
    {"sort", load_fractions, sort, mix_sorted},
    {"to-double", load_fractions, to_double, mix_double},
    {"gcd", load_integers, gcd, mix_integer},
    {"shared-gcd", load_integers, gcd, mix_integer},
    {"multiply", load_integers, multiply, mix_integer},
    {"divide", load_integers, divide, mix_integer},
    {"print", load_texts, print, mix_text},
    {"mersenne", load_texts, print, mix_text},
    {"parse", load_integers, parse, mix_integer},
    {"mod-pow", load_integers, mod_pow, mix_integer},
    {"mod-inverse", load_integers, mod_inverse, mix_integer},
};

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double) time.tv_sec + (double) time.tv_nsec / 1e9;
}

/* Returns the mean time of as many passes as fill the given seconds, and at least one. */
static double time_round(void (*pass)(void), double seconds) {
    double start = now(), elapsed;
    long passes = 0;
    do {
        pass();
        passes++;
    } while ((elapsed = now() - start) < seconds);
    return elapsed / (double) passes;
}

static void run(const struct workload *workload, double measurement, double patience) {
    read_operands();
    scratch = new_fractions(MAX_TREE_DEPTH);
    workload->load();
    puts("loaded");
    double first = time_round(workload->pass, 0), best = first;
    puts("solved");
    for (int round = 0; round < ROUNDS && (round + 2) * first <= patience; round++) {
        best = fmin(best, time_round(workload->pass, measurement / ROUNDS));
    }
    for (size_t i = 0; i < result_count; i++) workload->mix_result(i);
    printf("%.9g %llu\n", best, (unsigned long long) checksum);
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    if (argc == 2 && strcmp(argv[1], "--version") == 0) {
        printf(LIBRARY_VERSION);
        return EXIT_SUCCESS;
    }
    for (size_t i = 0; argc == 4 && i < sizeof WORKLOADS / sizeof *WORKLOADS; i++) {
        if (strcmp(argv[1], WORKLOADS[i].key) == 0) {
            run(WORKLOADS + i, atof(argv[2]), atof(argv[3]));
            return EXIT_SUCCESS;
        }
    }
    fprintf(stderr, "usage: %s WORKLOAD MEASUREMENT_SECONDS PATIENCE_SECONDS < OPERANDS\n", argv[0]);
    return EXIT_FAILURE;
}
