// X-security: other data, with the right noise, gives a coalition the very same shares.

import type { DataFinding } from "../../../pkg/internal.js";
import { cell, nth, pageOf, replaced, span } from "../../core/helpers/lists.ts";
import { counted, grouped, servers as named } from "../../core/helpers/words.ts";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import type { Explanation } from "../../kit/moment/explanation.ts";
import { PaperCaption } from "../../kit/paper/PaperCaption.tsx";
import type { StepDrawing, StepMark } from "../../kit/plot/drawing/marks.ts";
import { Above } from "../../kit/typesetting/Above.tsx";
import { AND, products, tex, worked } from "../../kit/typesetting/notation.ts";
import { Alternatives, Cells, nothing, type ValueBlock } from "./Alternatives.tsx";
import { CoalitionPlot, type CoalitionProps, heldBy, Ladder, they } from "./Coalition.tsx";
import { privacyView } from "./descriptor.ts";
import { stepsAgainst, theData } from "./proof/coalition.ts";
import { GENERAL, inProof, security } from "./proof/formulas.ts";
import { AttackOrProof, concluding, Pool, ProofStage } from "./proof/Proof.tsx";
import { combination, derivation } from "./relations.ts";
import { Statements } from "./Statements.tsx";

type Props = CoalitionProps<DataFinding>;

/** The side panel shows this many files, and this many rows of each. */
const [MAX_FILES, MAX_ROWS] = [2, 3];

const symbolsIn = ({ moment: { scenario, l } }: Props) => scenario.m * l * scenario.k;
const symbolOf = (row: number) => (column: number) => `w_{${row},${column}}`;

function tell(props: Props): Explanation {
  const { moment, servers, found } = props;
  const { witness, weights, leaked, relations, learned, other } = found;
  const { nodes, values, atServers } = moment.view.storage;
  const { k } = moment.scenario;
  const [last, relation] = [servers.at(-1), relations[0]];
  if (!last) {
    return {
      title: "Nobody pools anything yet.",
      text: "Click servers to form a coalition, and see what their shares give away.",
      tex: tex`\deg \varphi \le K + X - 1 = ${nodes.length - 1}`,
    };
  }
  if (!relation) {
    const share = (name: string, symbols: readonly number[]) =>
      `${name}(\\alpha_{${last}}) = ${worked(moment, products([...weights.slice(-k), ...weights.slice(0, -k)], symbols), "storage", nth(atServers, last))}`;
    return {
      title: `${they(servers, "learn")} nothing of the data.`,
      text: "Type any other data: the page finds noise that gives the very same shares. All noise is equally likely, so the shares favour no data over any other.",
      tex: [
        share(tex`\varphi`, values),
        share(tex`\varphi'`, [...other, ...(witness?.noise ?? [])]),
      ].join(AND),
    };
  }
  const left = combination(relation, symbolOf(moment.at.row));
  const formula = derivation(moment, left, relation, heldBy(servers, atServers));
  if (found.files) {
    return {
      title: `${they(servers, "rebuild")} the files.`,
      text: "The shares fix φ itself, and so every symbol of data. No other data fits them, whatever the noise.",
      tex: formula,
      alarm: true,
    };
  }
  const mix = `The noise cancels in ${counted(leaked, "combination")} of the shares`;
  return {
    title: `${they(servers, "learn")} ${counted(nth(learned, servers.length + 1), "symbol")} of information, out of ${grouped(symbolsIn(props))}.`,
    text: `${mix}, for each row of each file. ${witness ? "This other data obeys what leaks, so it is still possible." : "The other data disobeys what leaks, so no noise can explain it."}`,
    tex: formula,
    alarm: true,
  };
}

function drawingOf({ moment, found }: Props): StepDrawing {
  const { nodes, values } = moment.view.storage;
  const { file, row } = moment.at;
  const atNode = (column: number): StepMark[] => {
    const at = { point: nth(nodes, column), name: symbolOf(row)(column) };
    const [truth, other] = [nth(values, column), nth(found.other, column)];
    const crowded = Math.abs(truth - other) < moment.q / 7;
    const tone = found.witness ? "storage" : "lie";
    return [
      {
        ...at,
        key: `other ${column}`,
        value: other,
        shape: "outline",
        tone,
        text: crowded ? "" : undefined,
      },
      { ...at, key: `true ${column}`, value: truth, shape: "diamond", tone: "storage" },
    ];
  };
  return {
    titles: [`file ${file}, row ${row}`, "shares: the coalition sees only its own"],
    tone: "storage",
    marks: span(1, moment.scenario.k).flatMap(atNode),
    legend: [
      { shape: "diamond", tone: "storage", words: "true data" },
      { shape: "dot", tone: "storage", words: "its shares" },
      {
        shape: "outline",
        tone: found.witness ? "storage" : "lie",
        words: found.witness ? "other data" : "other data, ruled out",
      },
      ...(found.witness ? [{ shape: "hoop", tone: "storage", words: "its shares" } as const] : []),
    ],
  };
}

const Choosers = ({ moment: { at, scenario, l } }: Pick<Props, "moment">) => (
  <>
    <Chooser index="file" name="File" value={at.file} count={scenario.m} />
    <Chooser index="row" name="Row" value={at.row} count={l} />
  </>
);

const otherData = ({ moment, found: { other } }: Props): ValueBlock => ({
  values: other,
  class: "data",
  edit: {
    name: "Other data",
    q: moment.q,
    set: (column, value) => privacyView.change({ otherData: replaced(other, column, value) }),
  },
});

function Working(props: Props) {
  const { moment, servers, found } = props;
  const { k, x } = moment.scenario;
  const { values, atServers } = moment.view.storage;
  const { witness } = found;
  const blocks = (noise: number[], shares: number[]) => [
    { values: noise, class: "noise" },
    { values: heldBy(servers, shares), class: "share strong" },
  ];
  return (
    <div class="working-out attack">
      <div class="stacked">
        <Choosers moment={moment} />
        {!witness && (
          <button
            type="button"
            class="control primary"
            onClick={() => privacyView.change({ otherData: found.fitted })}
          >
            Make it fit
          </button>
        )}
      </div>
      <Alternatives
        label="True and other data"
        titles={["data", "noise", `shares of ${named(servers)}`]}
        lines={[
          {
            name: (
              <>
                <Above /> true
              </>
            ),
            blocks: [
              { values: values.slice(0, k), class: "data" },
              ...blocks(values.slice(k), atServers),
            ],
          },
          {
            name: "type other",
            blocks: [
              otherData(props),
              ...(witness
                ? blocks(witness.noise, witness.atServers)
                : [nothing(x), nothing(servers.length)]),
            ],
          },
        ]}
      />
      <AttackOrProof />
    </div>
  );
}

function Known({ moment, found: { files, relations, leaked } }: Props) {
  const { at, scenario } = moment;
  if (!files && leaked > 0) {
    return (
      <Statements
        label={`Leaked from file ${at.file}, row ${at.row}`}
        lines={relations.map(
          (relation) => `${combination(relation, symbolOf(at.row), 4)} = ${relation.value}`,
        )}
        count={leaked}
      />
    );
  }
  const rowOf = (file: number, row: number) =>
    files ? cell(files, file, row) : span(1, scenario.k).map(() => "?");
  return (
    <section class="shrinks">
      <h2>{files ? "The files, rebuilt from the shares" : "The files, to the coalition"}</h2>
      <Scrolling label="The files as the coalition knows them">
        {pageOf(at.file, scenario.m, MAX_FILES).map((file) => (
          <div key={file} class="known">
            File {file}
            <div>
              {pageOf(at.row, moment.l, MAX_ROWS).map((row) => (
                <Cells key={row} values={rowOf(file, row)} class={files ? "lie" : "noise"} />
              ))}
            </div>
          </div>
        ))}
      </Scrolling>
    </section>
  );
}

export function DataPage(props: Props) {
  const { moment, servers, found, proof } = props;
  const { k, x } = moment.scenario;
  const [sizes, told] = [{ X: x, "X+1": x + 1, "K+X": k + x }, tell(props)];
  return (
    <>
      {proof ? (
        <ProofStage
          steps={stepsAgainst(moment, servers, proof, theData(moment))}
          tone="storage"
          controls={
            <>
              <Choosers moment={moment} />
              {proof.inversion && (
                <>
                  Other data <Cells {...otherData(props)} />
                </>
              )}
            </>
          }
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
            truth={moment.view.storage.atServers}
            other={found.witness?.atServers}
            sizes={sizes}
          />
        </div>
      )}
      <div class="side card findings">
        <Ladder
          title={`Symbols of data learned, of ${grouped(symbolsIn(props))}`}
          noun="symbol"
          order={found.order}
          values={found.learned}
          size={servers.length}
        />
        <Known {...props} />
      </div>
      <PaperCaption
        told={
          proof
            ? concluding(told, `secrecy from any X = ${x} of the servers`, GENERAL["eq-2"])
            : told
        }
        place={proof ? "Proof for the data." : "Attack on the data."}
        write={(id) =>
          id === "eq-2" ? security(moment, servers, found) : inProof(id, servers.length > x)
        }
      />
    </>
  );
}
