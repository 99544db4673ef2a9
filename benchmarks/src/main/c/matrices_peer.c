/*
 * Exact linear algebra by FLINT. After a line with its version, it answers each of these requests with a line:
 *
 *   load a|b ROWS COLUMNS FRACTION...      takes an operand, row after row
 *   check JOB                              a checksum of fmpq_mat's result
 *   time fmpq_mat|fmpz_mat JOB SECONDS     the seconds for one call in the best batch, or NaN if the type cannot do it
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <gmp.h>

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>

#define CHECK_MODULUS 2147483647
#define BATCH_SECONDS 0.002

typedef enum { DETERMINANT, SOLVE, INVERSE, RANK, RREF, PRODUCT } job;
static const char *const JOBS[] = {"DETERMINANT", "SOLVE", "INVERSE", "RANK", "RREF", "PRODUCT"};

static fmpq_mat_t qa, qb, q_result;
static fmpz_mat_t za, zb, z_result;
static fmpz_t denominator;

static char *word(void) {
    return strtok(NULL, " \n");
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static void reshape(fmpq_mat_t q, fmpz_mat_t z, slong rows, slong columns) {
    fmpq_mat_clear(q);
    fmpz_mat_clear(z);
    fmpq_mat_init(q, rows, columns);
    fmpz_mat_init(z, rows, columns);
}

static void load(fmpq_mat_t q, fmpz_mat_t z) {
    slong rows = atol(word()), columns = atol(word());
    reshape(q, z, rows, columns);
    for (slong i = 0; i < rows * columns; i++) {
        fmpq_set_str(fmpq_mat_entry(q, i / columns, i % columns), word(), 10);
    }
    fmpq_mat_get_fmpz_mat(z, q);
}

/* Reads a job's name, and gives the result its shape. */
static job prepare(void) {
    const char *name = word();
    job j = DETERMINANT;
    while (j < PRODUCT && strcmp(JOBS[j], name) != 0) {
        j++;
    }
    int is_scalar = j == DETERMINANT || j == RANK;
    slong columns = fmpq_mat_ncols(j == SOLVE || j == PRODUCT ? qb : qa);
    reshape(q_result, z_result, is_scalar ? 1 : fmpq_mat_nrows(qa), is_scalar ? 1 : columns);
    return j;
}

static void by_fmpq_mat(job j) {
    switch (j) {
    case DETERMINANT: fmpq_mat_det(fmpq_mat_entry(q_result, 0, 0), qa); break;
    case SOLVE: fmpq_mat_solve(q_result, qa, qb); break;
    case INVERSE: fmpq_mat_inv(q_result, qa); break;
    case RREF: fmpq_mat_rref(q_result, qa); break;
    case PRODUCT: fmpq_mat_mul(q_result, qa, qb); break;
    case RANK: {
        /* fmpq_mat has no rank of its own. */
        fmpz_mat_t cleared;
        fmpz_mat_init(cleared, fmpq_mat_nrows(qa), fmpq_mat_ncols(qa));
        fmpq_mat_get_fmpz_mat_rowwise(cleared, NULL, qa);
        fmpq_set_si(fmpq_mat_entry(q_result, 0, 0), fmpz_mat_rank(cleared), 1);
        fmpz_mat_clear(cleared);
    }
    }
}

static void by_fmpz_mat(job j) {
    switch (j) {
    case DETERMINANT: fmpz_mat_det(fmpz_mat_entry(z_result, 0, 0), za); break;
    case SOLVE: fmpz_mat_solve(z_result, denominator, za, zb); break;
    case INVERSE: fmpz_mat_inv(z_result, denominator, za); break;
    case RREF: fmpz_mat_rref(z_result, denominator, za); break;
    case PRODUCT: fmpz_mat_mul(z_result, za, zb); break;
    case RANK: fmpz_set_si(fmpz_mat_entry(z_result, 0, 0), fmpz_mat_rank(za));
    }
}

static ulong checksum(void) {
    ulong sum = 0;
    for (slong i = 0; i < fmpq_mat_nrows(q_result); i++) {
        for (slong j = 0; j < fmpq_mat_ncols(q_result); j++) {
            sum = (31 * sum + fmpz_fdiv_ui(fmpq_mat_entry_num(q_result, i, j), CHECK_MODULUS)) % CHECK_MODULUS;
            sum = (31 * sum + fmpz_fdiv_ui(fmpq_mat_entry_den(q_result, i, j), CHECK_MODULUS)) % CHECK_MODULUS;
        }
    }
    return sum;
}

static double best_time(void (*run)(job), job j, double seconds) {
    double best = 1e9, end = now() + seconds;
    do {
        long calls = (long) (BATCH_SECONDS / best) + 1;
        double start = now();
        for (long i = 0; i < calls; i++) {
            run(j);
        }
        double each = (now() - start) / calls;
        best = each < best ? each : best;
    } while (now() < end);
    return best;
}

int main(void) {
    fmpq_mat_init(qa, 0, 0);
    fmpq_mat_init(qb, 0, 0);
    fmpq_mat_init(q_result, 0, 0);
    fmpz_mat_init(za, 0, 0);
    fmpz_mat_init(zb, 0, 0);
    fmpz_mat_init(z_result, 0, 0);
    printf("FLINT %s on GMP %s\n", flint_version, gmp_version);
    char *line = NULL;
    size_t capacity = 0;
    while (fflush(stdout) == 0 && getline(&line, &capacity, stdin) > 0) {
        const char *request = strtok(line, " \n");
        if (strcmp(request, "load") == 0) {
            *word() == 'a' ? load(qa, za) : load(qb, zb);
            puts("ok");
        } else if (strcmp(request, "check") == 0) {
            by_fmpq_mat(prepare());
            printf("%lu\n", checksum());
        } else {
            int on_integers = strcmp(word(), "fmpz_mat") == 0;
            job j = prepare();
            if (on_integers && !(fmpq_mat_is_integral(qa) && fmpq_mat_is_integral(qb))) {
                puts("NaN");
            } else {
                printf("%g\n", best_time(on_integers ? by_fmpz_mat : by_fmpq_mat, j, atof(word())));
            }
        }
    }
    return 0;
}
