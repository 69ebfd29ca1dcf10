// The conditions under which some of the paper's items apply.
import type { Scenario } from "../../../pkg/internal.js";
import { isSame } from "../helpers/same.ts";
import { EXAMPLE } from "../scenario/presets.ts";
import type { Need } from "./item.ts";

const asInExample = (holds: Need["holds"]): Need => ({ holds, scenario: EXAMPLE });

const sizesOf = ({ n, k, x, t, b, u, m, serverPrivacy }: Scenario) => [
  n,
  k,
  x,
  t,
  b,
  u,
  m,
  serverPrivacy,
];

/** The example's equations spell out its sizes, but hold in any field and for any files. */
export const EXAMPLE_SIZES = asInExample(
  (scenario, { g }) => g === 2 && isSame(sizesOf(scenario), sizesOf(EXAMPLE)),
);

export const QUERY_NOISE = asInExample(({ t }) => t > 0);
export const MASK = asInExample(({ serverPrivacy, k, x, t }) => !!serverPrivacy && k + x + t > 1);

// The appendix describes the standard points, and not any that the reader has typed.
export const STANDARD_POINTS = asInExample(({ points }) => !points);
export const NOISE_POINTS = asInExample(({ points, x }) => !points && x > 0);
export const NARROW_ROWS = asInExample(({ points, k }, { e }) => !points && k < e);
export const WIDE_ROWS: Need = {
  holds: ({ points, k }, { e }) => !points && k >= e,
  scenario: { ...EXAMPLE, n: 18 },
};
