/* The runner's operations on GMP's mpz and mpq. */
#include <gmp.h>

/* The flags show which processor the build is for. */
#define print_version() printf("GMP %s (`%s`)\n", gmp_version, __GMP_CFLAGS)

typedef __mpz_struct integer;
typedef __mpq_struct fraction;

#define integer_init mpz_init
#define integer_set mpz_set
#define integer_parse mpz_set_str
#define integer_print mpz_get_str
#define integer_to_word mpz_get_ui
#define integer_residue mpz_fdiv_ui
#define integer_gcd mpz_gcd
#define integer_multiply mpz_mul
#define integer_divide mpz_tdiv_qr
#define integer_mod_pow mpz_powm
#define integer_mod_inverse mpz_invert

#define fraction_init mpq_init
#define fraction_set mpq_set
#define fraction_set_words mpq_set_ui
#define fraction_numerator mpq_numref
#define fraction_denominator mpq_denref
#define fraction_reduce mpq_canonicalize
#define fraction_add mpq_add
#define fraction_subtract mpq_sub
#define fraction_multiply mpq_mul
#define fraction_divide mpq_div
#define fraction_compare mpq_cmp
#define fraction_to_double mpq_get_d
