/* gao.c for GF(256) and GF(65,536), in FLINT's Zech logarithms. FLINT has no fast interpolation
 * for these, so `combine` does that on its tree. */
#include <flint/fq_nmod.h>
#include <flint/fq_zech.h>
#include <flint/fq_zech_poly.h>
#include <flint/fq_zech_vec.h>
#include <flint/gr.h>
#include <flint/gr_poly.h>
#include <flint/longlong.h>
#include <flint/nmod_poly.h>
#include <stdio.h>

#include "now.h"

static fq_zech_ctx_t field;

static void combine(fq_zech_poly_t sum, fq_zech_poly_struct **tree, const fq_zech_struct *weights,
                    slong level, slong node) {
  if (level == 0) return fq_zech_poly_set_fq_zech(sum, weights + node, field);
  fq_zech_poly_t part;
  fq_zech_poly_init(part, field);
  fq_zech_poly_zero(sum, field);
  for (slong child = 2 * node; child < 2 * node + 2; child++) {
    combine(part, tree, weights, level - 1, child);
    fq_zech_poly_mul(part, part, tree[level - 1] + (child ^ 1), field);
    fq_zech_poly_add(sum, sum, part, field);
  }
  fq_zech_poly_clear(part, field);
}

static slong decode(fq_zech_poly_t message, const fq_zech_struct *points, const fq_zech_struct *word,
                    slong n, slong k) {
  fq_zech_poly_t all[10];
  for (int i = 0; i < 10; i++) fq_zech_poly_init2(all[i], n + 1, field);
  fq_zech_poly_struct *vanishing = all[0], *interpolant = all[1], *a = all[2], *b = all[3];
  fq_zech_struct *values = _fq_zech_vec_init(n, field);

  fq_zech_poly_struct **tree = _fq_zech_poly_tree_alloc(n, field);
  _fq_zech_poly_tree_build(tree, points, n, field);
  slong height = FLINT_CLOG2(n);
  fq_zech_poly_mul(vanishing, tree[height - 1], tree[height - 1] + 1, field);
  fq_zech_poly_derivative(a, vanishing, field);
  _fq_zech_poly_evaluate_fq_zech_vec_fast_precomp(values, a->coeffs, a->length, tree, n, field);
  for (slong i = 0; i < n; i++) fq_zech_div(values + i, word + i, values + i, field);
  combine(interpolant, tree, values, height, 0);

  fq_zech_poly_shift_right(a, vanishing, k, field);
  fq_zech_poly_shift_right(b, interpolant, k, field);
  gr_ctx_t ring;
  _gr_ctx_init_fq_zech_from_ref(ring, field);
  gr_ptr matrix[4];
  slong lengths[4], sign;
  for (int i = 0; i < 4; i++) matrix[i] = all[4 + i]->coeffs;
  if (_gr_poly_hgcd(NULL, &sign, matrix, lengths, all[8]->coeffs, &all[8]->length, all[9]->coeffs,
                    &all[9]->length, a->coeffs, a->length, b->coeffs, b->length, 35, ring))
    flint_abort();
  for (int i = 0; i < 4; i++) all[4 + i]->length = lengths[i];
  fq_zech_poly_mul(a, all[4], interpolant, field);
  fq_zech_poly_mul(b, all[6], vanishing, field);
  fq_zech_poly_sub(a, a, b, field);
  fq_zech_poly_divrem(message, b, a, all[4], field);

  _fq_zech_poly_evaluate_fq_zech_vec_fast_precomp(values, message->coeffs, message->length, tree, n, field);
  slong errors = 0;
  for (slong i = 0; i < n; i++) errors += !fq_zech_equal(values + i, word + i, field);
  _fq_zech_poly_tree_free(tree, n, field);
  _fq_zech_vec_clear(values, n, field);
  for (int i = 0; i < 10; i++) fq_zech_poly_clear(all[i], field);
  return errors;
}

int main(void) {
  slong q, n, k;
  static ulong logs[1 << 16], codes[1 << 16];
  while (scanf("%ld %ld %ld", &q, &n, &k) == 3) {
    ulong bits = q == 256 ? 0x11d : 0x1002d, code = 1;
    nmod_poly_t modulus;
    nmod_poly_init(modulus, 2);
    for (int i = 0; bits >> i; i++) nmod_poly_set_coeff_ui(modulus, i, bits >> i & 1);
    fq_zech_ctx_init_modulus(field, modulus, "a");
    /* FLINT writes zero as the logarithm q - 1. */
    for (slong i = 0; i < q; i++, code = 2 * code < q ? 2 * code : 2 * code ^ bits)
      logs[codes[i] = i < q - 1 ? code : 0] = i;

    fq_zech_struct *input = _fq_zech_vec_init(2 * n, field);
    for (slong i = 0; i < 2 * n; i++) {
      if (scanf("%lu", &code) != 1) return 1;
      input[i].value = logs[code];
    }
    fq_zech_poly_t message;
    fq_zech_poly_init(message, field);
    double start = now();
    slong errors = decode(message, input, input + n, n, k);
    printf("%f %ld", now() - start, errors);
    for (slong i = 0; i < message->length; i++) printf(" %lu", codes[message->coeffs[i].value]);
    puts("");
    fq_zech_poly_clear(message, field);
    _fq_zech_vec_clear(input, 2 * n, field);
    fq_zech_ctx_clear(field);
    nmod_poly_clear(modulus);
  }
  return 0;
}
