// The places where the paper says more than holds, each with a scenario that shows it.
import { _check, type Scenario } from "../../../pkg/internal.js";
import { isSame } from "../helpers/same.ts";
import { defaultCandidates, EXAMPLE, PRESETS } from "../scenario/presets.ts";
import { inAnswer, inCosts, inStep, inTable, type Need, type PaperItem } from "./item.ts";

export interface Counterexample extends PaperItem {
  /** The ids of the items that say too much. The first is the one that says it most plainly. */
  against: string[];
  /** The word that the page puts in front of the caveat. */
  kind: "Overstated" | "Misprinted" | "Caution";
  /** What holds instead. It is shown at those items. */
  caveat: string;
}

/** A counterexample's words are true of its own scenario alone. */
const exactly = (scenario: Scenario): Need => ({
  scenario,
  holds: (other) => isSame(_check(other), _check(scenario)),
});

const preset = (name: string) => exactly(PRESETS[name] as Scenario);

const unmasked = (change: Partial<Scenario>) =>
  exactly({ ...EXAMPLE, x: 0, b: 0, u: 0, serverPrivacy: false, faults: [], ...change });

const LIST: Omit<Counterexample, "label">[] = [
  {
    id: "share-sent",
    against: ["theorem-1", "eq-47"],
    kind: "Overstated",
    caveat:
      "Step (d) in the proof of server privacy assumes that a lie reveals nothing, but a Byzantine server can send its share.",
    name: "A liar sends its share",
    line: "The user asks for file 1. Byzantine server 3 answers with its share of file 2, which is plain data since X = 0 and K = 1. No mask covers a lie. The Files step shows both files.",
    site: inAnswer("values"),
    focus: { server: 3, file: 2 },
    need: exactly({
      ...EXAMPLE,
      n: 4,
      k: 1,
      x: 0,
      t: 1,
      u: 0,
      q: 11,
      candidates: ["x1", "x2"],
      files: [[[3]], [[8]]],
      faults: [{ server: 3, kind: "byzantine", value: 8 }],
    }),
  },
  {
    id: "equal-rate",
    against: ["table-4", "section-5", "section-1"],
    kind: "Overstated",
    caveat:
      "Section V calls the rate strictly the highest. With X = B = U = 0, Karpuk’s equals it whenever E ≤ K.",
    name: "Karpuk’s rate ties",
    line: "Karpuk’s scheme returns min(E, K) results a round. Here E is less than K, so it returns as many as this scheme does.",
    site: inTable("tppc"),
    need: unmasked({ n: 11, q: 17, m: 4, candidates: defaultCandidates(2, 4) }),
  },
  {
    id: "no-penalty",
    against: ["remark-5"],
    kind: "Overstated",
    caveat:
      "Raviv–Karpuk’s penalty vanishes when G(K+X−1) + 1 = K, and the two rates are then equal.",
    name: "Raviv–Karpuk’s rate ties",
    line: "With G = 1 and X = 0, the function of a row’s polynomials has just K coefficients, so fetching all of them wastes nothing.",
    site: inTable("xtppc"),
    need: unmasked({ n: 10, b: 1, u: 1, q: 17, m: 4, candidates: defaultCandidates(1, 4) }),
  },
  {
    id: "larger-upload",
    against: ["table-3", "section-5"],
    kind: "Overstated",
    caveat:
      "Section V says that the upload and the complexities beat Raviv–Karpuk’s. That depends on Δ = gcd(K, E).",
    name: "Raviv–Karpuk uploads less",
    line: "One server more than in the paper’s example makes E odd. Δ drops to 1, so there are more rows and more rounds to send queries for.",
    site: inTable("xtppc"),
    need: preset("Upload at N = 22"),
  },
  {
    id: "no-upload",
    against: ["table-5"],
    kind: "Caution",
    caveat: "The upload given for Obead’s systematic scheme is not positive when E′ ≤ K′.",
    name: "An upload that is not positive",
    line: "Here E′ is less than K′, so the fraction of factorials in the table is below 1, and its logarithm is negative.",
    site: inTable("ppc"),
    need: unmasked({ n: 8, t: 1, q: 13 }),
  },
  {
    id: "few-candidates",
    against: ["section-6"],
    kind: "Caution",
    caveat:
      "The comparison with Obead et al. is of limits, as the paper says. With few candidates, a run of theirs can win.",
    name: "Obead’s scheme wins a race",
    line: "There are only three candidates here, so the scheme of Obead et al. is far from its limit.",
    site: inCosts({ sheet: "race", rival: "obead-systematic", facesLiar: false }),
    need: preset("Few candidates"),
  },
  {
    id: "long-sum",
    against: ["lemma-6"],
    kind: "Overstated",
    caveat: "At G = 1 the bound G^{M} is a constant, but a sum of M files takes M − 1 additions.",
    name: "A long sum",
    line: "The chart’s line stays flat as files are added, while the sum that each server must work out grows longer.",
    site: inCosts({ sheet: "chart", figure: "serverComplexity", axis: "m", from: null, to: null }),
    need: exactly({
      ...EXAMPLE,
      n: 14,
      m: 8,
      faults: [],
      candidates: ["x1+x2+x3+x4+x5+x6+x7+x8", "x1"],
    }),
  },
  {
    id: "long-word",
    against: ["lemma-7"],
    kind: "Misprinted",
    caveat: "The lemma says dimension where it means length. Theorem 2 rightly uses the length N.",
    name: "A long word of small dimension",
    line: "Raising B makes the word longer and leaves its dimension as it is. The decoder must still read the answers, of which nearly half may be lies.",
    site: inStep("decode"),
    need: exactly({
      ...EXAMPLE,
      n: 21,
      k: 1,
      x: 0,
      t: 1,
      b: 9,
      u: 0,
      candidates: ["x1", "x2"],
      faults: [1, 2, 3, 4, 5, 6, 7, 8, 9].map((i) => ({ server: 2 * i, kind: "byzantine" })),
    }),
  },
  {
    id: "misprint",
    against: ["eq-52", "appendix"],
    kind: "Misprinted",
    caveat:
      "Two indices of (52) are wrong. Taken as printed, it repeats points, against P1 and P2.",
    name: "The misprinted row",
    line: "On the right of (52), the last row should start in column 1, not Δ. On the left, row L − s + 2 ends with an entry of the row above. The grid has the points as meant.",
    site: inStep("points"),
    focus: { round: 2, row: 3 },
    need: exactly(EXAMPLE),
  },
];

export const COUNTEREXAMPLES: Counterexample[] = LIST.map((one) => ({
  ...one,
  label: "Counterexample",
}));

export const counterexamplesTo = ({ id }: PaperItem): Counterexample[] =>
  COUNTEREXAMPLES.filter(({ against }) => against.includes(id));
