// What each symbol stands for, wherever it appears.

export const PARAMETERS = {
  N: "servers",
  K: "data symbols in a row",
  X: "servers that may pool their shares and learn no data",
  T: "servers that may pool their queries and learn no function",
  B: "servers that may lie, which the paper calls Byzantine",
  U: "servers that may stay silent",
  G: "degree of the candidates",
  M: "files",
  q: "field size",
};

/** The same in the Story's words, short enough to stand beside a control. */
export const IN_BRIEF: Record<keyof typeof PARAMETERS, string> = {
  N: "servers",
  K: "records packed",
  X: "may pool shares",
  T: "may pool questions",
  B: "may lie",
  U: "may stay silent",
  G: "factors",
  M: "files",
  q: "spots on the clock",
};

export const MEANINGS: Record<string, string> = {
  ...PARAMETERS,
  E: "results that one round delivers",
  Δ: "columns that one round reads: gcd(K, E)",
  L: "rows in a file: E/Δ",
  S: "rounds: K/Δ",
  F: "coefficients in a query for one row: the dimension of the candidates’ span",
  q: "field size; with indices, the query that a server receives in a round",
  D: "the download: the answers that arrive in all the rounds",
  W: "a file, as a matrix",
  V: "the wanted results, as a matrix",
  y: "all that a server stores",
  A: "a server’s answer",
  C: "the matrix by which a row’s noise enters a coalition’s shares",
  α: "a server’s point, or the variable of a polynomial",
  β: "the point where a row keeps a data or noise symbol",
  φ: "storage polynomial: through a row’s data and noise",
  f: "a candidate function, which the paper writes ϕ",
  ϕ: "a candidate function, or a random combination of them",
  θ: "the number of the candidate that the user wants",
  ρ: "query polynomial: the wanted function at its row’s β’s, hidden by noise",
  ψ: "mask polynomial: zero at the round’s β’s, and the servers’ shared noise at the first G(K+X−1) + T α’s, which fixes the rest",
  μ: "the answer polynomial before its mask is added",
  ζ: "answer polynomial: the answers at the α’s, the results at the β’s",
  Λ: "error locator: zero at each liar’s α",
  w: "a data symbol in a file",
  z: "a noise symbol",
  v: "a result: the wanted function of the files at one cell",
  x: "a function’s input: x_1 comes from file 1, and so on",
  ℓ: "the number of a row",
  k: "the number of a column",
  n: "the number of a server",
  r: "a remainder in Euclid’s algorithm",
  u: "a multiplier in Euclid’s algorithm",
  a: "the generator of an extension field",
  I: "mutual information: how much one thing tells of another",
  P: "the number of candidates",
  δ: "columns that one round of an earlier scheme reads",
  κ: "chunks that a long file is cut into",
  λ: "the cost of fast polynomial arithmetic on N points",
};

/** Prose marks a symbol with <var>. KaTeX sets capital Greek and ℓ upright, as a bare `mord`. */
export const SYMBOL = "var, .katex-html :is(.mathnormal, .mord:not(.mathrm, .text, .text *))";
