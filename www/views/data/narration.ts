// The captions that tell how a run on the user's data went.
import type { Computed, Scenario } from "../../../pkg/internal.js";
import { capital, counted, grouped, servers } from "../../core/helpers/words.ts";
import type { Explanation } from "../../kit/moment/explanation.ts";
import { AND, tex, tinted } from "../../kit/typesetting/notation.ts";

const big = (count: number) => grouped(count).replaceAll(",", "{,}");

export const BEFOREHAND: Explanation = {
  title: "The data is cut into κ chunks, and one set of queries serves them all.",
  text: "Each chunk is stored, answered and decoded like the small files of the Protocol view.",
  tex: tex`\kappa = \lceil \text{values} / (L{\cdot}K) \rceil${AND}\text{up } SNLF${AND}\text{down } \kappa S(N - U)`,
};

function counts({ run, n, marked }: Computed, { k }: Scenario): string {
  const { l, s, f } = run.derived;
  const values = marked.reduce((a, b) => a + b);
  const heard = run.downloaded / run.chunks / s;
  return [
    tex`\kappa = \lceil ${big(values)} / (${l}{\cdot}${k}) \rceil = ${big(run.chunks)}\text{ chunk${run.chunks > 1 ? "s" : ""}}`,
    tex`\text{up } SNLF = ${s}{\cdot}${n}{\cdot}${l}{\cdot}${f} = ${tinted("query", big(run.uploaded))}`,
    tex`\text{down } \kappa{\cdot}${s}{\cdot}${heard} = ${tinted("answer", big(run.downloaded))}\text{ symbols}`,
  ].join(AND);
}

export function narrate(
  computed: Computed,
  scenario: Scenario,
  /** Whether error correction is off. Only pictures have that switch. */
  plain?: boolean,
): Explanation {
  const { run, n, chunk, marked } = computed;
  const [, failed, wrong, wrapped] = marked;
  const faults = (scenario.faults ?? []).filter(({ server }) => server <= n);
  const liars = faults.filter(({ kind }) => kind === "byzantine").length;
  const { spent, allowed: budget } = computed.cost;
  const past = `A liar costs 2 and a silent server 1: that is ${spent}, past 2B + U = ${budget}.`;
  const where = chunk ? `in chunk ${grouped(chunk)} alone` : "in every chunk";
  const told = (title: string, text: string, more?: Partial<Explanation>) =>
    ({ title, text, tex: counts(computed, scenario), ...more }) as Explanation;

  if (plain && wrong > 0) {
    const cause =
      liars > 0
        ? "passes through the lies too, and that moves all its results"
        : "has too few of them to be ζ";
    const above = `${counted(wrong, "value")} came out wrong.`;
    return told(
      "Without error correction, the damage goes through.",
      `The polynomial through all the answers ${cause}.`,
      { alarm: true, above },
    );
  }
  if (failed > 0 && !plain) {
    const above = wrong > 0 ? `${past} Another ${grouped(wrong)} came out wrong, unnoticed.` : past;
    return told(
      `${counted(failed, "value")} could not be decoded.`,
      "The answers for them fit no polynomial, so the user sees a gap, not a guess.",
      { alarm: true, above },
    );
  }
  if (wrong > 0) {
    const above = `${counted(wrong, "value")} came out wrong. ${past}`;
    return told(
      "The decoder is fooled.",
      "It found a polynomial for every chunk, and nothing warns the user.",
      { alarm: true, above },
    );
  }
  if (wrapped > 0) {
    const text =
      "Even the largest field is narrower than the function’s range. It gives only a residue there, which is not shown as a value.";
    return told(`${counted(wrapped, "value")} could wrap around the field.`, text, { alarm: true });
  }
  if (plain === false && scenario.x === 0) {
    const text =
      "Where K neighbouring pixels are equal, φ is constant, so every server holds their very colour.";
    return told("With X = 0, one share gives the picture away.", text, { alarm: true });
  }
  const reuse = `One set of queries served ${counted(run.chunks, "chunk")}${scenario.x > 0 && scenario.serverPrivacy ? ", each with its own storage noise and mask" : ""}.`;
  if (plain)
    return told(
      "With no liar, plain interpolation is enough.",
      "Make a server lie to see what error correction is for.",
    );
  if (run.liars.length === 0) return told("Every value is exact.", reuse);
  return told(`${capital(servers(run.liars))} lied ${where}, and it changed nothing.`, reuse);
}
