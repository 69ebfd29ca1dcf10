// A student who sees only an exercise's question, and shares no code with the scheme.
// For each kind: the values worth trying in a blank, and whether an answer is right.

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const gcd = (a, b) => (b ? gcd(b, a % b) : a);
const repeats = (list) => new Set(list).size < list.length;
const same = (one, other) => `${one}` === `${other}`;

export function isPrimePower(number) {
  const p = range(2, number).find((factor) => number % factor === 0);
  return range(1, 8).some((power) => p ** power === number);
}

export function read(question) {
  const text = question.map((block) => block.text ?? "").join(" ");
  const tables = question.filter(({ kind }) => kind === "table");
  const number = (before) => Number(new RegExp(`${before}(\\d+)`).exec(text)?.[1]);
  const [n, k, x, t, b, u, g] = [..."NKXTBUG"].map((letter) => number(`\\b${letter} = `));
  const q = number("Work mod ");
  const mod = (value) => ((value % q) + q) % q;
  /** Lagrange's formula, dividing by trial. */
  const through = (xs, ys, at) =>
    mod(
      xs.reduce((sum, own, i) => {
        const product = (from) => xs.reduce((p, o) => (o === own ? p : p * (from - o)), 1);
        return sum + ys[i] * range(0, q - 1).find((w) => !mod(w * product(own) - product(at)));
      }, 0),
    );
  return {
    text,
    number,
    n,
    k,
    q,
    mod,
    through,
    spent: g * (k + x - 1) + t + 2 * b + u,
    tables: tables.map(({ rows }) => rows.map((row) => row.slice(1))),
    residues: q ? range(0, q - 1) : [],
  };
}

/** The lines, as their values at the α's, that miss at most one of the answers. */
const linesNear = ({ residues, mod }, alphas, answers) =>
  residues
    .flatMap((start) => residues.map((slope) => alphas.map((a) => mod(start + slope * a))))
    .filter((line) => line.filter((value, i) => value !== answers[i]).length <= 1);

/** The noise on the line through a secret and the student's share. */
export const noiseOf = ({ number, through }, secret, share) =>
  through(
    [number("secret at the point "), number("α = ")],
    [secret, share],
    number("noise at the point "),
  );

/** What each server's query comes to on these two files. */
export const unmasked = ({ tables: [[, , queries]], mod }, [first, second]) =>
  queries.map((query) => {
    const [, a, b] = /^(\d+)x_1 \+ (\d+)x_2$/.exec(query);
    return mod(a * first + b * second);
  });

const SKILLS = {
  shape: ({ n, k, spent }) => {
    const [e, delta] = [n - spent, gcd(k, n - spent)];
    return [range(1, 10), (answer) => same(answer, [e, e / delta, k / delta])];
  },
  servers: ({ spent }) => [range(0, 50), ([n]) => n === spent + 1],
  field: ({ n, k, spent }) => {
    const least = range(n + Math.max(k, n - spent), 99).find(isPrimePower);
    return [range(0, 70), ([q]) => q === least];
  },
  property: ({ tables: [[, ...beta], [, alpha]] }) => {
    const columns = [0, 1].map((column) => beta.map((row) => row[column]));
    const broken = [
      beta.some(repeats),
      columns.some(repeats),
      repeats(alpha),
      columns.flat().some((point) => alpha.includes(point)),
    ];
    return [range(0, 5), ([property]) => broken[property - 1] === true];
  },
  share: ({ tables: [[, points, values]], number, through, residues }) => [
    residues,
    ([share]) => share === through(points, values, number("α = ")),
  ],
  disguise: ({ number, through, residues }) => {
    const points = [number("w at the point "), number("z at the point ")];
    const fits = (values) => through(points, values, number("α = ")) === number("stores ");
    return [residues, ([w, z]) => w !== number("With w = ") && fits([w, z])];
  },
  answer: ({ tables: [[, ...rows]], text, number, mod, residues }) => {
    const plain = text.replace(/\\htmlClass\{[\w-]+\}|\\nobreak|\\,|[{}]/g, "");
    const queries = [...plain.matchAll(/\\rho_\d = (\d+)\D*x_1 ?x_2 \+ (\d+)/g)];
    const terms = rows.map(([x1, x2], i) => queries[i][1] * x1 * x2 + queries[i][2] * (x1 + x2));
    return [residues, ([sent]) => sent === mod(terms[0] + terms[1] + number("ψ is "))];
  },
  recover: ({ tables: [[, alphas, answers]], number, through, residues }) => {
    const present = (list) => list.filter((_, i) => answers[i] !== "none");
    return [residues, ([v]) => v === through(present(alphas), present(answers), number("β = "))];
  },
  liar: (seen) => {
    const [[, alphas, answers]] = seen.tables;
    const [line] = linesNear(seen, alphas, answers);
    const liar = answers.findIndex((value, i) => value !== line[i]);
    return [seen.residues, (answer) => same(answer, [liar + 1, line[liar]])];
  },
  fool: (seen) => {
    const [[, alphas, truth]] = seen.tables;
    const liars = [seen.number("control servers "), seen.number("control servers \\d and ")];
    const isRight = (lies) => {
      const answers = truth.map((value, i) => lies[liars.indexOf(i + 1)] ?? value);
      // The result is at β = 0.
      const result = (line) => seen.through(alphas.slice(0, 2), line, 0);
      return linesNear(seen, alphas, answers).some((line) => result(line) !== result(truth));
    };
    return [seen.residues, isRight];
  },
  reuse: (seen) => {
    const [first, second] = [seen.number("file 1 is "), seen.number("file 2 is ")];
    const noise = noiseOf(seen, seen.number("secret is "), first);
    return [seen.residues, ([w]) => noiseOf(seen, w, second) === noise];
  },
  unmasked: (seen) => [seen.residues, (files) => same(unmasked(seen, files), seen.tables[0][3])],
};

/** Every answer worth trying, each with whether it is right. */
export function everyAnswer(kind, { question, blanks }) {
  const [values, isRight] = SKILLS[kind](read(question));
  return blanks
    .reduce((starts) => starts.flatMap((start) => values.map((v) => [...start, v])), [[]])
    .map((answer) => [answer, isRight(answer)]);
}
