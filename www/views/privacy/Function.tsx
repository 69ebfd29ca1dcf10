// T-privacy: every candidate, with the right noise, gives a coalition the very same queries.

import type { FunctionFinding, Suspect } from "../../../pkg/internal.js";
import { nth, span } from "../../core/helpers/lists.ts";
import { classes, servers as named } from "../../core/helpers/words.ts";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import type { Explanation } from "../../kit/moment/explanation.ts";
import { PaperCaption } from "../../kit/paper/PaperCaption.tsx";
import { alongRound, type StepDrawing } from "../../kit/plot/drawing/marks.ts";
import { Above } from "../../kit/typesetting/Above.tsx";
import {
  AND,
  factorTex,
  polynomialText,
  products,
  tex,
  worked,
} from "../../kit/typesetting/notation.ts";
import { Alternatives, nothing } from "./Alternatives.tsx";
import { CoalitionPlot, type CoalitionProps, heldBy, Ladder, they } from "./Coalition.tsx";
import { privacyView } from "./descriptor.ts";
import { stepsAgainst, theFunction } from "./proof/coalition.ts";
import { GENERAL, inProof, userPrivacy } from "./proof/formulas.ts";
import { AttackOrProof, concluding, Pool, ProofStage } from "./proof/Proof.tsx";
import { derivation } from "./relations.ts";

type Props = CoalitionProps<FunctionFinding>;

const isOut = ({ strike }: Suspect, size: number) => !!strike && strike.size <= size;
const leftBy = ({ suspects }: FunctionFinding, size: number) =>
  suspects.filter((suspect) => !isOut(suspect, size)).length;

/** The candidate to plot beside the true one: the chosen one, or failing that any other. */
function rivalOf({ moment: { at, scenario, candidates } }: Props): number {
  const others = span(1, candidates.length).filter((number) => number !== scenario.theta);
  return (
    others.find((number) => number === privacyView.of(at).suspect) ?? others[0] ?? scenario.theta
  );
}

function tell(props: Props): Explanation {
  const { moment, servers, found } = props;
  const { at, scenario, view } = moment;
  const [last, count, left] = [
    servers.at(-1),
    found.suspects.length,
    leftBy(found, servers.length),
  ];
  if (!last) {
    return {
      title: "Nobody pools anything yet.",
      text: "Click servers to form a coalition, and see what their queries give away.",
      tex: tex`\deg \rho \le E + T - 1 = ${view.query.nodes.length - 1}`,
    };
  }
  const explained = (number: number) => {
    const { wanted, witness } = nth(found.suspects, number);
    const { weights } = found;
    const working = products(
      [...weights.slice(-1), ...weights.slice(0, -1)],
      [wanted, ...(witness?.noise ?? [])],
    );
    return tex`\text{if } \theta \text{ is ${number}:}\ \ \rho_{${at.row}}(\alpha_{${last}}) = ${worked(moment, working, "query", nth(view.query.atServers, last))}`;
  };
  const coefficient = tex`\text{coefficient of } ${factorTex(nth(moment.basis, at.coordinate), 3)}`;
  const formula = found.reading
    ? derivation(moment, coefficient, found.reading, heldBy(servers, view.query.atServers))
    : [...new Set([scenario.theta, rivalOf(props)])].map(explained).join(AND);
  if (left < count) {
    return {
      title: `${they(servers, "learn")} the function: ${polynomialText(nth(moment.candidates, scenario.theta))}.`,
      text: found.reading
        ? "The noise cancels in a combination of their queries, which leaves the wanted coefficients. Each one strikes out the candidates that differ there."
        : "By chance this row tells them nothing, but another does. Click a struck candidate to see where.",
      tex: formula,
      alarm: true,
    };
  }
  return {
    title: `${they(servers, "rule")} out no candidate.`,
    text: found.reading
      ? "The noise cancels and they read the wanted function, but there is no other candidate to tell it from."
      : "For each candidate, the page finds noise that gives the very same queries. All noise is equally likely, so the queries favour no candidate.",
    tex: formula,
  };
}

function drawingOf(props: Props): StepDrawing {
  const { moment, found } = props;
  const { row, coordinate } = moment.at;
  const rival = nth(found.suspects, rivalOf(props));
  const [tone, name] = [
    rival.witness ? "query" : "lie",
    polynomialText(nth(moment.candidates, rivalOf(props))),
  ];
  return {
    titles: [`asking for row ${row}`, `queries: ρ_{${row}}, coefficient ${coordinate}`],
    tone: "query",
    marks: alongRound(moment, (other) =>
      other === row
        ? [
            { value: rival.wanted, shape: "outline", tone, text: "" },
            { value: nth(moment.wanted, coordinate), shape: "diamond", tone: "query" },
          ]
        : [{ value: 0, shape: "diamond", tone: "query", faint: true }],
    ),
    legend: [
      { shape: "diamond", tone: "query", words: "true" },
      { shape: "dot", tone: "query", words: "its queries" },
      { shape: "outline", tone, words: name.length > 12 ? `candidate ${rivalOf(props)}` : name },
      ...(rival.witness ? [{ shape: "hoop", tone, words: "its queries" } as const] : []),
    ],
  };
}

const Choosers = ({ moment: { at, s, l, f } }: Pick<Props, "moment">) => (
  <>
    <Chooser index="round" name="Round" value={at.round} count={s} />
    <Chooser index="row" name="Row" value={at.row} count={l} />
    <Chooser index="coordinate" name="Coefficient" value={at.coordinate} count={f} />
  </>
);

function Working(props: Props) {
  const { moment, servers, found } = props;
  const { scenario } = moment;
  const line = ({ wanted, witness }: Suspect, i: number) => ({
    name: (
      <button
        type="button"
        class="num"
        aria-pressed={i + 1 === rivalOf(props)}
        onClick={() => privacyView.change({ suspect: i + 1 })}
      >
        {i + 1 === scenario.theta && <Above />} {polynomialText(nth(moment.candidates, i + 1))}
      </button>
    ),
    blocks: [
      { values: [wanted], class: "wanted" },
      ...(witness
        ? [
            { values: witness.noise, class: "noise" },
            { values: heldBy(servers, witness.atServers), class: "query strong" },
          ]
        : [nothing(scenario.t), nothing(servers.length)]),
    ],
  });
  return (
    <div class="working-out attack">
      <div class="stacked">
        <Choosers moment={moment} />
      </div>
      <Alternatives
        label="Noise for each candidate"
        titles={["wanted", "noise", `queries of ${named(servers)}`]}
        lines={found.suspects.map(line)}
      />
      <AttackOrProof />
    </div>
  );
}

function Lineup({ moment, servers, found }: Props) {
  const entry = (suspect: Suspect, i: number) => {
    const { size: _, ...where } = (isOut(suspect, servers.length) && suspect.strike) || { size: 0 };
    const out = "round" in where;
    const show = () => privacyView.change({ suspect: i + 1 }, where ?? {});
    return (
      <button
        key={i}
        type="button"
        class={classes("num", out && "out")}
        tabIndex={i === 0 ? 0 : -1}
        onClick={show}
      >
        <b>{polynomialText(nth(moment.candidates, i + 1))}</b>{" "}
        <span>
          {out
            ? `ruled out by round ${where.round}, row ${where.row}, coefficient ${where.coordinate}`
            : "fits every query"}
        </span>
      </button>
    );
  };
  return (
    <section class="shrinks">
      <h2>Over all rounds and rows</h2>
      <div class="scroller lineup" data-group>
        {found.suspects.map(entry)}
      </div>
    </section>
  );
}

export function FunctionPage(props: Props) {
  const { moment, servers, found, proof } = props;
  const [{ t }, rival] = [moment.scenario, rivalOf(props)];
  const [sizes, told] = [{ T: t, "T+1": t + 1 }, tell(props)];
  const subject = theFunction(moment, [polynomialText(nth(moment.candidates, rival)), rival]);
  const rulesOut = leftBy(found, servers.length) < found.suspects.length;
  return (
    <>
      {proof ? (
        <ProofStage
          steps={stepsAgainst(moment, servers, proof, subject)}
          tone="query"
          controls={<Choosers moment={moment} />}
        >
          <Pool moment={moment} servers={servers} sizes={sizes} />
        </ProofStage>
      ) : (
        <div class="stage card">
          <Working {...props} />
          <CoalitionPlot
            moment={moment}
            servers={servers}
            drawing={drawingOf(props)}
            truth={moment.view.query.atServers}
            other={nth(found.suspects, rival).witness?.atServers}
            sizes={sizes}
          />
        </div>
      )}
      <div class="side card findings">
        <Ladder
          title={`Candidates still possible, of ${found.suspects.length}`}
          noun="candidate"
          order={found.order}
          values={span(0, found.order.length).map((size) => leftBy(found, size))}
          size={servers.length}
        />
        <Lineup {...props} />
      </div>
      <PaperCaption
        told={
          proof
            ? concluding(told, `privacy from any T = ${t} of the servers`, GENERAL["eq-7"])
            : told
        }
        place={proof ? "Proof for the function." : "Attack on the function."}
        write={(id) =>
          id === "eq-7" ? userPrivacy(servers, rulesOut) : inProof(id, servers.length > t)
        }
      />
    </>
  );
}
