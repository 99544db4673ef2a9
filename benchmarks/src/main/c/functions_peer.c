/*
 * Real functions by MPFR and Arb. After a line with their versions, it answers each of these requests with a line:
 *
 *   load DIGITS FRACTION...                takes the operands for the requests to time
 *   time LIBRARY FUNCTION SECONDS          the seconds from an operand to its result's text, in the best pass
 *   pi LIBRARY DIGITS                      the seconds to the text of pi, with nothing cached
 *   round FUNCTION DIGITS FRACTION...      the result by MPFR: to nearest, to zero, up, down and away from zero
 *   digits FUNCTION DIGITS FRACTION        the same, far sooner, for an operand that is near no zero and no pole
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <gmp.h>
#include <mpfr.h>

#include <flint/arb.h>
#include <flint/arb_hypgeom.h>

#define MAX_OPERANDS 256
#define GUARD_BITS 16
#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct {
    const char *name;
    int (*mpfr)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    void (*arb)(arb_t, const arb_t, slong);
    int (*mpfr_of_two)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
} function;

#define TIMED(f) {#f, mpfr_##f, arb_##f, NULL}
#define SPECIAL(f) {#f, mpfr_##f, arb_hypgeom_##f, NULL}
#define OF_ONE(f) {#f, mpfr_##f, NULL, NULL}
#define OF_TWO(f) {#f, NULL, NULL, mpfr_##f}

static int log_of_magnitude(mpfr_ptr value, mpfr_srcptr x, mpfr_rnd_t mode) {
    int sign;
    return mpfr_lgamma(value, &sign, x, mode);
}

static const function FUNCTIONS[] = {
    TIMED(sqrt),   TIMED(exp),    TIMED(log),    TIMED(sin),    TIMED(atan),   OF_ONE(cbrt),  OF_ONE(expm1),
    OF_ONE(log1p), OF_ONE(log2),  OF_ONE(log10), OF_ONE(cos),   OF_ONE(tan),   OF_ONE(asin),  OF_ONE(acos),
    OF_ONE(sinh),  OF_ONE(cosh),  OF_ONE(tanh),  OF_ONE(asinh), OF_ONE(acosh), OF_ONE(atanh), OF_TWO(pow),
    OF_TWO(atan2), SPECIAL(gamma), SPECIAL(erf), OF_ONE(erfc), {"lgamma", log_of_magnitude, NULL, NULL}};

static long digits;
static int operand_count;
static mpfr_t mpfr_operands[MAX_OPERANDS];
static arb_t arb_operands[MAX_OPERANDS];

static char *word(void) {
    return strtok(NULL, " \n");
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static long bits_for(long count) {
    return (long) (count * 3.321928094887363) + GUARD_BITS;
}

static const function *find(const char *name) {
    for (size_t i = 0; i < COUNT(FUNCTIONS); i++) {
        if (strcmp(FUNCTIONS[i].name, name) == 0) {
            return &FUNCTIONS[i];
        }
    }
    fprintf(stderr, "no function is named %s\n", name);
    exit(1);
}

static void set_fraction(mpfr_t x, long bits, const char *text) {
    mpq_t fraction;
    mpq_init(fraction);
    mpq_set_str(fraction, text, 10);
    mpfr_set_prec(x, bits);
    mpfr_set_q(x, fraction, MPFR_RNDN);
    mpq_clear(fraction);
}

static void load(void) {
    digits = atol(word());
    operand_count = 0;
    for (char *text = word(); text && operand_count < MAX_OPERANDS; text = word(), operand_count++) {
        set_fraction(mpfr_operands[operand_count], bits_for(digits), text);
        arf_set_mpfr(arb_midref(arb_operands[operand_count]), mpfr_operands[operand_count]);
    }
    puts("loaded");
}

/* Arb's own printing is slow, so both libraries print through MPFR. */
static void write_digits(char *text, long count, mpfr_t value, const arb_t ball) {
    mpfr_exp_t exponent;
    if (ball) {
        arf_get_mpfr(value, arb_midref(ball), MPFR_RNDN);
    }
    mpfr_get_str(text, &exponent, 10, count, value, MPFR_RNDN);
}

static void time_function(void) {
    int is_arb = strcmp(word(), "Arb") == 0;
    const function *f = find(word());
    double end = now() + atof(word());
    long bits = bits_for(digits);
    char *text = malloc(digits + 8);
    mpfr_t value;
    arb_t ball;
    mpfr_init2(value, bits);
    arb_init(ball);
    double best = 1e9;
    do {
        double start = now();
        for (int i = 0; i < operand_count; i++) {
            if (is_arb) {
                f->arb(ball, arb_operands[i], bits);
            } else {
                f->mpfr(value, mpfr_operands[i], MPFR_RNDN);
            }
            write_digits(text, digits, value, is_arb ? ball : NULL);
        }
        double each = (now() - start) / operand_count;
        best = each < best ? each : best;
    } while (now() < end);
    printf("%g\n", best);
    arb_clear(ball);
    mpfr_clear(value);
    free(text);
}

static void time_pi(void) {
    int is_arb = strcmp(word(), "Arb") == 0;
    long count = atol(word());
    flint_cleanup();
    double start = now();
    char *text = malloc(count + 8);
    mpfr_t value;
    arb_t ball;
    mpfr_init2(value, bits_for(count));
    arb_init(ball);
    if (is_arb) {
        arb_const_pi(ball, bits_for(count));
    } else {
        mpfr_const_pi(value, MPFR_RNDN);
    }
    write_digits(text, count, value, is_arb ? ball : NULL);
    printf("%g %s\n", now() - start, text + (count > 20 ? count - 20 : 0));
    arb_clear(ball);
    mpfr_clear(value);
    free(text);
}

/* The operands and the result get so many spare bits that neither's rounding can reach the digits. */
static void round_function(int may_cancel) {
    const function *f = find(word());
    static const mpfr_rnd_t MODES[] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD, MPFR_RNDA};
    long count = atol(word());
    char *first = word();
    char *second = word();
    long spare = may_cancel ? 2 * strlen(first) + (f->mpfr ? 0 : 2 * strlen(second)) : 0;
    long bits = bits_for(count + spare + 150);
    mpfr_t x, y, value;
    mpfr_inits2(bits, x, y, value, (mpfr_ptr) NULL);
    set_fraction(x, bits, first);
    if (f->mpfr) {
        f->mpfr(value, x, MPFR_RNDN);
    } else {
        set_fraction(y, bits, second);
        f->mpfr_of_two(value, x, y, MPFR_RNDN);
    }
    for (size_t i = 0; i < COUNT(MODES); i++) {
        mpfr_exp_t exponent;
        char *text = mpfr_get_str(NULL, &exponent, 10, count, value, MODES[i]);
        printf("%se%ld%c", text, (long) exponent - count, i + 1 < COUNT(MODES) ? ' ' : '\n');
        mpfr_free_str(text);
    }
    mpfr_clears(x, y, value, (mpfr_ptr) NULL);
}

int main(void) {
    for (int i = 0; i < MAX_OPERANDS; i++) {
        mpfr_init(mpfr_operands[i]);
        arb_init(arb_operands[i]);
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    printf("MPFR %s and Arb in FLINT %s, on GMP %s\n", mpfr_get_version(), flint_version, gmp_version);
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, stdin) > 0) {
        const char *request = strtok(line, " \n");
        if (strcmp(request, "load") == 0) {
            load();
        } else if (strcmp(request, "time") == 0) {
            time_function();
        } else if (strcmp(request, "pi") == 0) {
            time_pi();
        } else {
            round_function(strcmp(request, "round") == 0);
        }
    }
    return 0;
}
