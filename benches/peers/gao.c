/* Gao's decoder on FLINT. Each line of input is "p n k", n points and n symbols, with n a power of
 * two. Each line of output is the milliseconds taken, the number of errors and the k coefficients. */
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>
#include <stdio.h>

#include "now.h"

static slong decode(nmod_poly_t message, nn_srcptr points, nn_srcptr word, slong n, slong k) {
  nmod_t mod = message->mod;
  nmod_poly_t all[10];
  for (int i = 0; i < 10; i++) nmod_poly_init2(all[i], mod.n, n + 1);
  nmod_poly_struct *vanishing = all[0], *interpolant = all[1], *a = all[2], *b = all[3];
  nmod_poly_struct *m11 = all[4], *m12 = all[5], *m21 = all[6], *m22 = all[7];
  nn_ptr values = _nmod_vec_init(n);

  nn_ptr *tree = _nmod_poly_tree_alloc(n);
  _nmod_poly_tree_build(tree, points, n, mod);
  nn_srcptr top = tree[FLINT_CLOG2(n) - 1];
  _nmod_poly_mul(vanishing->coeffs, top, n / 2 + 1, top + n / 2 + 1, n / 2 + 1, mod);
  vanishing->length = n + 1;
  _nmod_poly_interpolation_weights(values, tree, n, mod);
  _nmod_poly_interpolate_nmod_vec_fast_precomp(interpolant->coeffs, word, tree, values, n, mod);
  interpolant->length = n;
  _nmod_poly_normalise(interpolant);

  /* Halving the top n - k terms stops at degree (n + k) / 2, and m11 is then the error locator. */
  nmod_poly_shift_right(a, vanishing, k);
  nmod_poly_shift_right(b, interpolant, k);
  nmod_poly_hgcd(m11, m12, m21, m22, all[8], all[9], a, b);
  nmod_poly_mul(a, m11, interpolant);
  nmod_poly_mul(b, m21, vanishing);
  nmod_poly_sub(a, a, b);
  nmod_poly_divrem(message, b, a, m11);

  _nmod_poly_evaluate_nmod_vec_fast_precomp(values, message->coeffs, message->length, tree, n, mod);
  slong errors = 0;
  for (slong i = 0; i < n; i++) errors += values[i] != word[i];
  _nmod_poly_tree_free(tree, n);
  _nmod_vec_clear(values);
  for (int i = 0; i < 10; i++) nmod_poly_clear(all[i]);
  return errors;
}

int main(void) {
  slong p, n, k;
  while (scanf("%ld %ld %ld", &p, &n, &k) == 3) {
    nn_ptr input = _nmod_vec_init(2 * n);
    for (slong i = 0; i < 2 * n; i++)
      if (scanf("%lu", input + i) != 1) return 1;
    nmod_poly_t message;
    nmod_poly_init(message, p);
    double start = now();
    slong errors = decode(message, input, input + n, n, k);
    printf("%f %ld", now() - start, errors);
    for (slong i = 0; i < k; i++) printf(" %lu", nmod_poly_get_coeff_ui(message, i));
    puts("");
    nmod_poly_clear(message);
    _nmod_vec_clear(input);
  }
  return 0;
}
