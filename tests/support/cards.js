// A student with a card: plain arithmetic, sharing no code with the scheme.

export const mod = (number, q) => ((number % q) + q) % q;

/** A card's honest answer in a round, counted from 0. */
export function worked({ shares, queries, masks }, { basis, q }, round = 0) {
  const term = ({ coefficient, exponents }, row) =>
    exponents.reduce((product, power, i) => (product * row[i] ** power) % q, coefficient);
  const parts = shares.flatMap((row, i) =>
    basis.flatMap((terms, j) => terms.map((one) => queries[round][i][j] * term(one, row))),
  );
  return parts.reduce((sum, part) => sum + part, masks[round]) % q;
}

/** Each round's answer, from nothing but the text of a card. */
export function fromText(text) {
  const q = Number(/Work mod (\d+)/.exec(text)[1]);
  const lie = Number(/lie\. Add (\d+)/.exec(text)?.[1] ?? 0);
  return [...text.matchAll(/(.*?)mask\s+(\d+)/gs)].map(([, rows, mask]) => {
    const sums = rows.match(/\d+×[\d(](?:[\d×+()]| \+ )*/g).join("+");
    return mod(new Function(`return ${sums.replaceAll("×", "*")}`)() + Number(mask) + lie, q);
  });
}
