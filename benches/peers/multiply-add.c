/* A matrix product in GF(256) on ISA-L. The arguments are its rows, depth and width, the repeats,
 * and 1 for the processor's widest instructions or 0 for 128 bits, as wasm has. Prints the
 * milliseconds taken and a hash of the result. */
#include <isa-l/erasure_code.h>
#include <stdio.h>
#include <stdlib.h>

#include "now.h"

/* ISA-L would rather choose the instructions itself. */
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

static unsigned char *bytes(int count) {
  unsigned char *all = aligned_alloc(64, (count + 63) / 64 * 64);
  for (unsigned i = 0; i < count; i++) all[i] = (i + 1) * 2654435761u >> 24;
  return all;
}

int main(int count, char **words) {
  if (count != 6) return 1;
  int rows = atoi(words[1]), depth = atoi(words[2]), width = atoi(words[3]);
  int times = atoi(words[4]), widest = atoi(words[5]);
  unsigned char *in = bytes(depth * width), *out = bytes(rows * width), *ins[depth], *outs[rows];
  for (int i = 0; i < depth; i++) ins[i] = in + i * width;
  for (int i = 0; i < rows; i++) outs[i] = out + i * width;
  unsigned char *tables = bytes(32 * rows * depth);
  (widest ? ec_init_tables : ec_init_tables_base)(depth, rows, bytes(rows * depth), tables);

  double start = now();
  while (times--) (widest ? ec_encode_data : ec_encode_data_sse)(width, depth, rows, tables, ins, outs);
  double taken = now() - start;
  unsigned hash = 0;
  for (int i = 0; i < rows * width; i++) hash = 31 * hash + out[i];
  printf("%f %u\n", taken, hash);
  return 0;
}
