/* The runner's operations on FLINT's fmpz and fmpq. */
#include <flint/fmpq.h>
#include <flint/fmpz.h>

#ifdef FLINT_HAVE_FFT_SMALL
#define print_version() printf("FLINT %s with its vector FFT\n", flint_version)
#else
#define print_version() printf("FLINT %s without a vector FFT\n", flint_version)
#endif

typedef fmpz integer;
typedef fmpq fraction;

#define integer_init fmpz_init
#define integer_set fmpz_set
#define integer_parse fmpz_set_str
#define integer_print fmpz_get_str
#define integer_to_word fmpz_get_ui
#define integer_residue fmpz_fdiv_ui
#define integer_gcd fmpz_gcd
#define integer_multiply fmpz_mul
#define integer_divide fmpz_tdiv_qr
#define integer_mod_pow fmpz_powm
#define integer_mod_inverse fmpz_invmod

#define fraction_init fmpq_init
#define fraction_set fmpq_set
#define fraction_set_words fmpq_set_ui
#define fraction_numerator fmpq_numref
#define fraction_denominator fmpq_denref
#define fraction_reduce fmpq_canonicalise
#define fraction_add fmpq_add
#define fraction_subtract fmpq_sub
#define fraction_multiply fmpq_mul
#define fraction_divide fmpq_div
#define fraction_compare fmpq_cmp
#define fraction_to_double fmpq_get_d
