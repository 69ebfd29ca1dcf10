// Server privacy: other files with the same results, and the right mask, give the very same answers.

import { batch } from "@preact/signals";
import { cursor, moveCursor } from "../../core/cursor.ts";
import { cell, nth, span, withCell } from "../../core/helpers/lists.ts";
import { isSame } from "../../core/helpers/same.ts";
import { amend, load } from "../../core/scenario/edits.ts";
import { PIR } from "../../core/scenario/presets.ts";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { PaperCaption } from "../../kit/paper/PaperCaption.tsx";
import { alongRound, alongServers, type StepDrawing } from "../../kit/plot/drawing/marks.ts";
import { Plot } from "../../kit/plot/Plot.tsx";
import { Above } from "../../kit/typesetting/Above.tsx";
import { Alternatives, Cells } from "./Alternatives.tsx";
import { privacyView } from "./descriptor.ts";
import { GENERAL } from "./proof/formulas.ts";
import { AttackOrProof, concluding, ProofStage, showsProof } from "./proof/Proof.tsx";
import { stepsAgainstUser } from "./proof/user.ts";
import { Statements } from "./Statements.tsx";
import { keepsResults, type Props, statement, tell, trueRows } from "./userVerdict.ts";

function drawingOf({ moment, found }: Props): StepDrawing {
  const hoop = (value: number, truth: number) =>
    ({
      shape: "hoop",
      value,
      ...(value === truth ? { tone: "answer" } : { tone: "lie", tie: truth, text: "" }),
    }) as const;
  const results = alongRound(moment, (row, column) => {
    const value = cell(moment.expected, row, column);
    const other = row === moment.at.row ? nth(found.results, column) : value;
    return [
      { value, shape: "diamond", tone: "result" },
      ...(other === value ? [] : [hoop(other, value)]),
    ];
  });
  const answers = alongServers(moment, (server) => {
    const value = nth(moment.view.honest, server);
    return [{ value, shape: "dot", tone: "answer" }, hoop(nth(found.answers, server), value)];
  });
  return {
    titles: ["results, at the β points", `round ${moment.at.round}’s answers`],
    tone: "answer",
    marks: [...results, ...answers],
    lit: [],
    legend: [
      { shape: "dot", tone: "answer", words: "from the true files" },
      { shape: "hoop", tone: "answer", words: "from the other files" },
      ...(isSame(found.answers, moment.view.honest)
        ? []
        : [{ shape: "hoop", tone: "lie", words: "differs" } as const]),
    ],
  };
}

function Working(props: Props) {
  const { moment, found } = props;
  const { at, q } = moment;
  const [truth, wanted] = [trueRows(moment), nth(moment.expected, at.row)];
  const suppose = (rows: number[][]) =>
    privacyView.change({ otherFiles: rows.flat(), otherRow: cursor.value.row });
  const edit = (file: number) => ({
    name: `Other file ${file}`,
    q,
    set: (column: number, value: number) =>
      batch(() => {
        // Keeping the result then changes some other file than the one just typed in.
        moveCursor({ file });
        suppose(withCell(found.other, file, column, value));
      }),
  });
  return (
    <div class="working-out attack">
      <div class="stacked">
        <Chooser index="row" name="Row" value={at.row} count={moment.l} />
        <Chooser index="round" name="Round" value={at.round} count={moment.s} />
        {!keepsResults(props) && (
          <button type="button" class="control primary" onClick={() => suppose(found.mended)}>
            Keep the result
          </button>
        )}
      </div>
      <Alternatives
        label="True and other files"
        titles={[...span(1, truth.length).map((file) => `file ${file}`), "result"]}
        lines={[
          {
            name: (
              <>
                <Above /> true
              </>
            ),
            blocks: [
              ...truth.map((values) => ({ values, class: "data" })),
              { values: wanted, class: "result" },
            ],
          },
          {
            name: "type other",
            blocks: [
              ...found.other.map((values, i) => ({ values, class: "data", edit: edit(i + 1) })),
              {
                values: found.results,
                class: (column) =>
                  nth(found.results, column) === nth(wanted, column) ? "result" : "lie",
              },
            ],
          },
        ]}
      />
      <AttackOrProof />
    </div>
  );
}

function Findings({ moment, found }: Props) {
  const { serverPrivacy } = moment.scenario;
  const { equations = [], extra = [] } = found.solved ?? {};
  const mask = (label: string, values: number[], above?: boolean) => (
    <section class="shrinks wrapping">
      <h2>
        {above && <Above />} {label}
      </h2>
      <Scrolling label={label}>
        <Cells values={values} class="noise" />
      </Scrolling>
    </section>
  );
  const tryPir = () =>
    batch(() => {
      load({ ...PIR, serverPrivacy: false });
      privacyView.change({ otherFiles: [] });
    });
  return (
    <div class="side card findings">
      {found.mask.length > 0 &&
        mask(
          `The true mask of round ${moment.at.round}`,
          moment.view.mask.values.slice(moment.e),
          true,
        )}
      {found.mask.length > 0 && mask("The mask found for the other files", found.mask)}
      {!serverPrivacy && equations.length > 0 && (
        <Statements
          label="The answers, as equations"
          lines={equations.map((one) => statement(moment, one))}
        />
      )}
      {extra.length > 0 && (
        <Statements
          label="Solved, beyond the result"
          lines={extra.map((one) => statement(moment, one, "lie"))}
        />
      )}
      {!serverPrivacy && !found.solved && (
        <p class="quiet">
          There is no mask to adjust. The page solves for the files only where the answers are few
          and linear in them.
        </p>
      )}
      <section class="offers">
        <button
          type="button"
          class="control"
          onClick={() => amend({ serverPrivacy: !serverPrivacy })}
        >
          Turn the mask {serverPrivacy ? "off" : "on"}
        </button>
        <button type="button" class="control" onClick={tryPir}>
          Two-server PIR, with no mask
        </button>
      </section>
    </div>
  );
}

export function UserPage(props: Props) {
  const { moment, found } = props;
  const [told, isProof] = [tell(props), showsProof()];
  return (
    <>
      {isProof ? (
        <ProofStage
          steps={stepsAgainstUser(moment, found)}
          tone="answer"
          controls={<Chooser index="round" name="Round" value={moment.at.round} count={moment.s} />}
        />
      ) : (
        <div class="stage card">
          <Working {...props} />
          <Plot
            moment={moment}
            drawing={drawingOf(props)}
            tiles={{ values: moment.view.honest, standingOf: () => "honest" }}
          >
            The user gets every honest answer here.
          </Plot>
        </div>
      )}
      <Findings {...props} />
      <PaperCaption
        told={
          isProof
            ? concluding(told, "that the mask hides all but the results", GENERAL["eq-8"])
            : told
        }
        place={isProof ? "Proof for the user." : "Attack by the user."}
        write={(id) => ({
          general: GENERAL[id],
          ...(!isProof && { run: told.tex, note: told.alarm ? undefined : told.title }),
        })}
      />
    </>
  );
}
