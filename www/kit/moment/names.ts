// What the page calls a scenario's files, rows and columns. All but `functionText` give markup for
// `Rich`, in which the names that a reader typed stay plain text.
import type { Scenario, Term } from "../../../pkg/internal.js";
import { asTyped } from "../typesetting/markup.ts";
import { polynomialText } from "../typesetting/notation.ts";

type Named = Pick<Scenario, "names">;

const typedOr = (name: string | undefined, usual: string) => (name ? asTyped(name) : usual);

export const rowWord = ({ names }: Named): string => typedOr(names?.row, "row");
export const columnWord = ({ names }: Named): string => typedOr(names?.column, "column");

export const fileName = ({ names }: Named, file: number): string =>
  typedOr(names?.files?.[file - 1], `file ${file}`);

/** Puts the paper's letters beside the names of a row and a column, if the scenario has any. */
export const meaningOfIndices = (scenario: Named): string =>
  scenario.names?.row || scenario.names?.column
    ? ` of ${rowWord(scenario)} ℓ, ${columnWord(scenario)} k`
    : "";

/** A longer function than this is left in the paper's letters, where it is abridged. */
const MAX_NAMED_TERMS = 3;

/** A function as plain text: "Dose × Days" if all its files have names, and otherwise "x₁x₂". */
export function functionText({ names }: Named, terms: Term[]): string {
  const nameOf = (file: number) => names?.files?.[file - 1];
  const isNamed = terms.every(({ exponents }) => exponents.every((e, i) => !e || nameOf(i + 1)));
  if (!isNamed || terms.length > MAX_NAMED_TERMS) return polynomialText(terms);
  // Each variable stands after its coefficient or its neighbour with no sign between them.
  return polynomialText(terms)
    .replace(/(?<=\S)x/g, " × x")
    .replace(/x([₀-₉]+)/g, (_, index: string) => nameOf(Number(index.normalize("NFKC"))) ?? "");
}
