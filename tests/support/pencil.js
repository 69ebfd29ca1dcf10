// A student's pencil: checks the arithmetic in a formula, sharing no code with the scheme.

/** The TeX as plain arithmetic, with words and symbols left in to mark what is not. */
function plain(tex) {
  return tex
    .replace(/\\htmlClass\{tone-\w+\}\{([^{}]*)\}/g, "$1")
    .replace(/^\\text\{server \d+: \}/, "")
    .replace(/\\(nobreak|allowbreak)|\\ /g, "")
    .replace(/\{\\cdot\}/g, "*")
    .replace(/\^\{(\d+)\}/g, "**$1")
    .replace(/\\dfrac\{([^{}]*)\}\{([^{}]*)\}/g, "($1)/($2)")
    .replace(/([\d)])\(/g, "$1*(")
    .replace(/\\lfloor (.*)\/2 \\rfloor/, "(($1) - ($1) % 2)/2");
}

/** An exact value as [numerator, denominator]. */
function evaluate(text) {
  const [over, under = "1"] = text.split("/");
  return [over, under].map((part) => new Function(`return ${part.replace(/\d+/g, "$&n")}`)());
}

/**
 * The chains like "3·4 + 5 ≡ 17 (mod 29)" in a formula, each as whether its all-number sides
 * agree. A formula with no two such sides gives an empty list.
 */
export function checks(tex) {
  const [, body, modulus] = tex.match(/^(.*?)(?:\(\\text\{mod \} (\d+)\))?$/);
  const sides = plain(body)
    .split(/=|\\equiv/)
    .filter((side) => /^[\d\s+*/%()-]+$/.test(side) && /\d/.test(side));
  const values = sides.map(evaluate);
  return values.slice(1).map(([c, d]) => {
    const [a, b] = values[0];
    return (modulus ? (a * d - b * c) % BigInt(modulus) : a * d - b * c) === 0n;
  });
}
