/*
 * The workloads in C, compiled once for each adapter. Results are written in place, so a pass after the first
 * allocates nothing of its own. Race.java describes the protocol, and Operands.java the operands.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include ADAPTER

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
static int *signs;
static char **texts;

static fraction scratch[MAX_TREE_DEPTH];

/* ---- Loading ---- */

static void *resized(void *memory, size_t bytes) {
    memory = realloc(memory, bytes);
    if (memory == NULL) {
        fputs("out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}

#define RESIZE(array, count) (array = resized(array, (count) * sizeof *array))

/* Every array has room for the most operands that any load has had. */
static void reserve(size_t count) {
    static size_t capacity;
    if (count <= capacity) return;
    RESIZE(lines, count);
    RESIZE(integers, count);
    RESIZE(fractions, count);
    RESIZE(words, count);
    RESIZE(integer_results, count);
    RESIZE(fraction_results, count);
    RESIZE(sorted, count);
    RESIZE(doubles, count);
    RESIZE(signs, count);
    RESIZE(texts, count);
    for (; capacity < count; capacity++) {
        lines[capacity] = texts[capacity] = NULL;
        integer_init(integers + capacity);
        integer_init(integer_results + capacity);
        fraction_init(fractions + capacity);
        fraction_init(fraction_results + capacity);
    }
}

static void read_operands(size_t count) {
    reserve(count);
    operand_count = count;
    for (size_t i = 0; i < count; i++) {
        size_t room = 0;
        free(lines[i]);
        lines[i] = NULL;
        if (getline(lines + i, &room, stdin) < 0) exit(EXIT_FAILURE);
        lines[i][strcspn(lines[i], "\n")] = '\0';
        integer_parse(integers + i, lines[i], 16);
    }
}

static void load_integers(void) {}

static void load_texts(void) {
    /* A hexadecimal digit makes fewer than two decimal ones. */
    for (size_t i = 0; i < operand_count; i++) RESIZE(texts[i], 2 * strlen(lines[i]) + 2);
}

static void load_fractions(void) {
    fraction_count = operand_count / 2;
    for (size_t i = 0; i < fraction_count; i++) {
        integer_set(fraction_numerator(fractions + i), integers + 2 * i);
        integer_set(fraction_denominator(fractions + i), integers + 2 * i + 1);
        fraction_reduce(fractions + i);
    }
}

static void load_denominators(void) {
    for (size_t i = 0; i < operand_count; i++) {
        words[i] = integer_to_word(integers + i);
        fraction_set_words(fractions + i, 1, words[i]);
    }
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

static void each_pair(void (*operation)(fraction *, const fraction *, const fraction *)) {
    result_count = fraction_count / 2;
    for (size_t i = 0; i < result_count; i++) operation(fraction_results + i, fractions + 2 * i, fractions + 2 * i + 1);
}

static void add_fractions(void) {
    each_pair(fraction_add);
}

static void multiply_fractions(void) {
    each_pair(fraction_multiply);
}

static void divide_fractions(void) {
    each_pair(fraction_divide);
}

static void compare_fractions(void) {
    result_count = fraction_count / 2;
    for (size_t i = 0; i < result_count; i++) signs[i] = fraction_compare(fractions + 2 * i, fractions + 2 * i + 1);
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

static void mix_sign(size_t i) {
    mix(1 + (signs[i] > 0) - (signs[i] < 0));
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
    {"fraction-add", load_fractions, add_fractions, mix_fraction},
    {"fraction-multiply", load_fractions, multiply_fractions, mix_fraction},
    {"fraction-divide", load_fractions, divide_fractions, mix_fraction},
    {"fraction-compare", load_fractions, compare_fractions, mix_sign},
    {"gcd", load_integers, gcd, mix_integer},
    {"multiply", load_integers, multiply, mix_integer},
    {"divide", load_integers, divide, mix_integer},
    {"print", load_texts, print, mix_text},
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

static const struct workload *named(const char *key) {
    for (size_t i = 0; i < sizeof WORKLOADS / sizeof *WORKLOADS; i++) {
        if (strcmp(key, WORKLOADS[i].key) == 0) return WORKLOADS + i;
    }
    fprintf(stderr, "unknown workload %s\n", key);
    exit(EXIT_FAILURE);
}

int main(void) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    print_version();
    for (size_t i = 0; i < MAX_TREE_DEPTH; i++) fraction_init(scratch + i);
    const struct workload *current = NULL;
    for (char request[100], key[50]; fgets(request, sizeof request, stdin) != NULL;) {
        size_t count;
        double seconds;
        if (sscanf(request, "load %zu", &count) == 1) {
            read_operands(count);
            current = NULL;
            puts("loaded");
        } else if (sscanf(request, "time %49s %lf", key, &seconds) == 2) {
            const struct workload *next = named(key);
            if (current == NULL || current->load != next->load) next->load();
            current = next;
            printf("%.9g\n", time_round(current->pass, seconds));
        } else {
            checksum = 0;
            for (size_t i = 0; current != NULL && i < result_count; i++) current->mix_result(i);
            printf("%llu\n", (unsigned long long) checksum);
        }
    }
    return EXIT_SUCCESS;
}
