// TeX for the linear relations that an attack finds.
import type { Relation } from "../../../pkg/internal.js";
import type { Moment } from "../../kit/moment/moment.ts";
import { products, sum, tex, worked } from "../../kit/typesetting/notation.ts";

/** Σ coefficient · secret, with secrets named by their position from 1. */
export function combination(
  { coefficients }: Pick<Relation, "coefficients">,
  name: (position: number) => string,
  limit = 6,
): string {
  const terms = coefficients.flatMap((c, i) => (c ? [`${c === 1 ? "" : c}${name(i + 1)}`] : []));
  return sum(terms, limit);
}

/** How a coalition gets a relation's value from the symbols that it holds. */
export function derivation(
  moment: Moment,
  left: string,
  relation: Relation,
  held: number[],
): string {
  const working = relation.recipe.length ? ` = ${products(relation.recipe, held, true)}` : "";
  return tex`${left}${worked(moment, working, "lie", relation.value)}`;
}
