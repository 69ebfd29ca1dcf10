// Finite fields and ordinary numbers for checking formulas, sharing no code with the scheme.

/** GF(q) on element codes, from a transcript's `field`. */
export function fieldOf({ q, p, modulus }) {
  const degree = modulus ? modulus.length - 1 : 1;
  const digitsOf = (code) =>
    Array.from({ length: degree }, (_, i) => Math.floor(code / p ** i) % p);
  const codeOf = (digits) =>
    digits.reduce((code, digit, i) => code + (((digit % p) + p) % p) * p ** i, 0);
  const combine = (sign) => (a, b) =>
    codeOf(digitsOf(a).map((digit, i) => digit + sign * digitsOf(b)[i]));
  function mul(a, b) {
    const product = Array(2 * degree - 1).fill(0);
    for (const [i, x] of digitsOf(a).entries())
      for (const [j, y] of digitsOf(b).entries()) product[i + j] += x * y;
    for (let top = product.length - 1; top >= degree; top--) {
      const lead = product[top] % p;
      for (const [i, c] of modulus.entries()) product[top - degree + i] -= lead * c;
    }
    return codeOf(product.slice(0, degree));
  }
  const pow = (a, n) => (n === 0 ? 1 : mul(n % 2 ? a : 1, pow(mul(a, a), n >> 1)));
  return {
    add: combine(1),
    sub: combine(-1),
    mul,
    pow,
    div: (a, b) => mul(a, pow(b, q - 2)),
    generator: p,
  };
}

export const ORDINARY = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  pow: (a, n) => a ** n,
};

export const dot = ({ add, mul }, a, b) => a.reduce((sum, one, i) => add(sum, mul(one, b[i])), 0);

/** The Lagrange weight of each node at x. */
export const weightsAt = ({ mul, div, sub }, nodes, x) =>
  nodes.map((own) =>
    nodes.reduce(
      (weight, other) =>
        other === own ? weight : mul(weight, div(sub(x, other), sub(own, other))),
      1,
    ),
  );

export const through = (field, nodes, values, x) => dot(field, weightsAt(field, nodes, x), values);

const minor = (rows, i, j) => rows.toSpliced(i, 1).map((row) => row.toSpliced(j, 1));

const cofactor = (field, rows, i, j) =>
  field[(i + j) % 2 ? "sub" : "add"](0, determinant(field, minor(rows, i, j)));

export const determinant = (field, rows) =>
  rows.length === 0
    ? 1
    : dot(
        field,
        rows[0],
        rows.map((_, j) => cofactor(field, rows, 0, j)),
      );

export const inverse = (field, rows) =>
  rows.map((_, i) =>
    rows.map((_, j) => field.div(cofactor(field, rows, j, i), determinant(field, rows))),
  );
