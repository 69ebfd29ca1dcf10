// The formulas of the paper's tables, to show beside the numbers that Rust works out from them.
import type { Comparison, SchemeId } from "../../../pkg/internal.js";
import { tex } from "../../kit/typesetting/notation.ts";
import type { CostFigure } from "./descriptor.ts";
import { isBound } from "./figures.ts";

export const FAST = tex`\lambda(N) = N \log^2 N \log\log N`;

/** Fractions are written with a slash, which stays legible in a full table. */
const FORMULAS: Record<SchemeId, Partial<Record<CostFigure, string>>> = {
  sppc: {
    rate: "E/(N{-}U)",
    secrecyRate: "(G(K{+}X{-}1){+}T)/E",
    upload: tex`KNEF/\Delta^2`,
    fieldSize: tex`N{+}\max(K, E)`,
    queryComplexity: tex`KEF\,\lambda(N)/\Delta^2`,
    serverComplexity: tex`KE\,G^M/\Delta^2`,
    decodingComplexity: tex`K\,\lambda(N)/\Delta`,
  },
  "raviv-karpuk": {
    rate: "EK/((N{-}U)K')",
    upload: "K'NF",
    fieldSize: "N{+}K",
    queryComplexity: tex`G(K{+}X)F\,\lambda(N)`,
    serverComplexity: "G(K{+}X)G^M",
    decodingComplexity: tex`G(K{+}X)\,\lambda(N)`,
  },
  karpuk: {
    rate: tex`\min(E, K)/N`,
    upload: tex`KNF/\delta`,
    fieldSize: "N",
    queryComplexity: tex`NKF^2/\delta`,
    serverComplexity: tex`K\,G^M/\delta`,
    decodingComplexity: tex`K\,\lambda(N)/\delta`,
  },
  obead: {
    rate: "EK/(NK')",
    upload: tex`NP \log_q \frac{N^P!}{(N^{P-1}K')!}`,
    fieldSize: "N",
    queryComplexity: "PK'N^P",
    serverComplexity: "N^P P G^M",
    decodingComplexity: tex`KN^P \lambda(N)`,
  },
  "obead-systematic": {
    upload: tex`N'P \log_q \frac{E'^P!}{(E'^{P-1}K')!}`,
    fieldSize: "N",
    queryComplexity: "NPKE'^{P-1}",
    serverComplexity: "E'^P P G^M",
    decodingComplexity: tex`KE'^P \lambda(N')`,
  },
  "download-all": { rate: "K/(M(K{+}X{+}2B))" },
};

const BLOCKS = tex`\lfloor N/K' \rfloor`;

/** R∞′ and N′ in each case, and when it holds. */
export const CASES = [
  ["(N{-}K')/N", "N", "K′ fits in N once, with less than K to spare"],
  [
    `(${BLOCKS}{-}1)K/N'`,
    `K+(${BLOCKS}-1)K'`,
    "K′ fits in N more than once, with less than K to spare",
  ],
  [`${BLOCKS} K/N'`, `K+${BLOCKS} K'`, "K′ fits in N with K or more to spare"],
] as const;

export function formulaOf(entry: Comparison, figure: CostFigure): string | undefined {
  if (entry.rateCase && figure === "rate") return CASES[entry.rateCase - 1]?.[0];
  const formula = FORMULAS[entry.id][figure];
  return formula && isBound(entry, figure) ? tex`\mathrm{O}(${formula})` : formula;
}
