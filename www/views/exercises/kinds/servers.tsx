// Find the least N.
import { nth } from "../../../core/helpers/lists.ts";
import { formula, words } from "../../../kit/documents/blocks.ts";
import { codingTex } from "../../../kit/moment/explain/figures.ts";
import { AND, tinted } from "../../../kit/typesetting/notation.ts";
import { Ledger } from "../figures/Ledger.tsx";
import type { ExerciseKind, Given } from "../kind.ts";
import { BUDGET, guarantees } from "../wording.ts";

const Picture = ({ moment, marked }: Given) => (
  <div class="spending">
    <Ledger moment={moment} marked={marked} n={marked?.typed[0]} e={marked && moment.e} />
  </div>
);

export const servers: ExerciseKind = {
  id: "servers",
  name: "Least N",
  title: "Find the least N",
  scenes: ["budget"],
  phase: "points",
  write: (moment, { answer }) => {
    const { t, b, u } = moment.scenario;
    return {
      question: [
        words(guarantees(moment)),
        words("What is the least number of servers that works?"),
      ],
      blanks: ["N ="],
      hint: `${BUDGET} A round must still deliver something.`,
      solution: [
        words("Add up the fixed costs, and one server more, so that a round has E = 1 result."),
        formula(
          `${codingTex(moment)}${AND}N = G(K+X-1) + T + 2B + U + 1 = ${moment.coding} + ${t} + ${2 * b} + ${u} + 1 = ${tinted("result", nth(answer, 1))}`,
        ),
      ],
    };
  },
  figure: { Picture },
};
