// Server privacy: other files with the same results, and the right mask, give the very same answers.
import { batch } from "@preact/signals";
import type { Relation, UserFinding } from "../../pkg/sppc.js";
import { Above } from "../common/Above.tsx";
import { cell, nth, span, withCell } from "../common/lists.ts";
import { Scrolling } from "../common/Scrolling.tsx";
import { counted, grouped } from "../common/words.ts";
import { Caption } from "../protocol/Caption.tsx";
import { Chooser } from "../protocol/Chooser.tsx";
import type { Explanation } from "../protocol/explain/index.ts";
import { AND, gives, tex, tinted } from "../protocol/explain/notation.ts";
import { alongRound, alongServers, type Drawing } from "../protocol/plot/drawing/marks.ts";
import { Plot } from "../protocol/plot/Plot.tsx";
import type { Scene } from "../protocol/scene.ts";
import { amend, load } from "../state/edits.ts";
import { look, lookInPrivacy } from "../state/navigation.ts";
import { cursor } from "../state/picture.ts";
import { PIR } from "../state/presets.ts";
import { combination } from "./relations.ts";
import { Statements } from "./Statements.tsx";
import { Cells, Worlds } from "./Worlds.tsx";

interface Props {
  scene: Scene;
  found: UserFinding;
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const trueRows = ({ files, at }: Scene) => files.map((file) => nth(file, at.row));
const keepsResults = ({ scene, found }: Props) =>
  same(found.results, nth(scene.expected, scene.at.row));

function statement({ l, scenario: { k } }: Scene, relation: Relation, tone?: string): string {
  const name = (position: number) => {
    const [file, place] = [Math.ceil(position / (l * k)), (position - 1) % (l * k)];
    return l * k === 1
      ? `x_{${file}}`
      : `w^{(${file})}_{${Math.floor(place / k) + 1},${(place % k) + 1}}`;
  };
  return `${combination(relation, name, 4)} = ${tone ? tinted(tone, relation.value) : relation.value}`;
}

function tell(props: Props): Explanation {
  const { scene, found } = props;
  const { view, scenario } = scene;
  const differing = found.differing.reduce((a, b) => a + b);
  const all = grouped(scenario.n * scene.s);
  const server = found.answers.findIndex((value, i) => value !== view.honest[i]) + 1 || 1;
  const [seen, other] = [nth(view.honest, server), nth(found.answers, server)];
  const compared = tex`A'_{${server}} = ${tinted(seen === other ? "answer" : "lie", other)}${AND}A_{${server}} = ${tinted("answer", seen)}`;
  const { equations = [], extra = [] } = found.solved ?? {};

  if (!keepsResults(props)) {
    const wanted = nth(scene.expected, scene.at.row);
    const column = found.results.findIndex((value, i) => value !== wanted[i]) + 1;
    const place = `_{${scene.at.row},${column}}`;
    return {
      title: "These files have another result.",
      text: `The user is meant to learn the result, so no mask hides that: ${grouped(differing)} of the ${all} answers differ. Change the files so that the result stays.`,
      tex: `v'${place} = ${tinted("lie", nth(found.results, column))}${AND}v${place} = ${tinted("result", nth(wanted, column))}`,
    };
  }
  if (extra[0]) {
    const system =
      equations.length <= 3 ? equations.map((equation) => statement(scene, equation)) : [];
    return {
      title: `With no mask, the user learns ${counted(extra.length, "symbol")} more than the result.`,
      text: "The user knows its own queries, so each answer is a linear equation in the files. It solves them.",
      tex: [
        ...system,
        `${system.length ? tex`\Rightarrow\ ` : ""}${statement(scene, extra[0], "lie")}`,
      ].join(AND),
      alarm: true,
    };
  }
  if (same(found.other, trueRows(scene))) {
    return {
      title: "These are the true files.",
      text: "Type other ones with the same result, if there are any: for some functions, the result alone gives the files away.",
      tex: compared,
    };
  }
  if (scenario.serverPrivacy) {
    const [symbol] = found.mask;
    return {
      title: `Other files, the same result, and the very same ${all} answers.`,
      text: "The page finds the mask that makes up the difference. Every mask is equally likely, so the user cannot tell these files from the true ones.",
      tex:
        symbol === undefined
          ? compared
          : tex`\text{symbol 1 of the mask} = A_1 - (\text{server 1's sum for the other files}) = ${seen} - ${nth(found.unmasked, 1)}${gives(scene, "mask", symbol)}`,
    };
  }
  if (differing === 0 || found.solved) {
    const why =
      differing > 0
        ? "Other storage noise would give the same answers."
        : "The answers happen to be the same.";
    return {
      title: "No mask, yet this time the user cannot tell.",
      text: `${why} Theorem 1 does not promise that. Reseed, or try other settings.`,
      tex: compared,
    };
  }
  return {
    title: `With no mask, ${grouped(differing)} of the ${all} answers differ.`,
    text: scenario.x
      ? "Only other storage noise could still explain them, and Theorem 1 does not promise that. In two-server PIR, the user solves for a whole file."
      : "So the user can rule these files out, though they have the same result.",
    tex: compared,
    alarm: true,
  };
}

function drawingOf({ scene, found }: Props): Drawing {
  const hoop = (value: number, truth: number) =>
    ({
      shape: "hoop",
      value,
      ...(value === truth ? { tone: "answer" } : { tone: "lie", tie: truth, text: "" }),
    }) as const;
  const results = alongRound(scene, (row, column) => {
    const value = cell(scene.expected, row, column);
    const other = row === scene.at.row ? nth(found.results, column) : value;
    return [
      { value, shape: "diamond", tone: "result" },
      ...(other === value ? [] : [hoop(other, value)]),
    ];
  });
  const answers = alongServers(scene, (server) => {
    const value = nth(scene.view.honest, server);
    return [{ value, shape: "dot", tone: "answer" }, hoop(nth(found.answers, server), value)];
  });
  return {
    titles: ["results, at the β points", `round ${scene.at.round}’s answers`],
    tone: "answer",
    marks: [...results, ...answers],
    lit: [],
    legend: [
      { shape: "dot", tone: "answer", words: "from the true files" },
      { shape: "hoop", tone: "answer", words: "from the other files" },
      ...(same(found.answers, scene.view.honest)
        ? []
        : [{ shape: "hoop", tone: "lie", words: "differs" } as const]),
    ],
  };
}

function Working(props: Props) {
  const { scene, found } = props;
  const { at, q } = scene;
  const [truth, wanted] = [trueRows(scene), nth(scene.expected, at.row)];
  const suppose = (rows: number[][]) =>
    lookInPrivacy({ otherFiles: rows.flat(), otherRow: cursor.value.row });
  const edit = (file: number) => ({
    name: `Other file ${file}`,
    q,
    set: (column: number, value: number) =>
      batch(() => {
        // Keeping the result then changes some other file than the one just typed in.
        look({ file });
        suppose(withCell(found.other, file, column, value));
      }),
  });
  return (
    <div class="working-out attack">
      <div class="stacked">
        <Chooser index="row" name="Row" value={at.row} count={scene.l} />
        <Chooser index="round" name="Round" value={at.round} count={scene.s} />
        {!keepsResults(props) && (
          <button type="button" class="control primary" onClick={() => suppose(found.mended)}>
            Keep the result
          </button>
        )}
      </div>
      <Worlds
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
    </div>
  );
}

function Findings({ scene, found }: Props) {
  const { serverPrivacy } = scene.scenario;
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
      lookInPrivacy({ otherFiles: [] });
    });
  return (
    <div class="side card findings">
      {found.mask.length > 0 &&
        mask(
          `The true mask of round ${scene.at.round}`,
          scene.view.mask.values.slice(scene.e),
          true,
        )}
      {found.mask.length > 0 && mask("The mask found for the other files", found.mask)}
      {!serverPrivacy && equations.length > 0 && (
        <Statements
          label="The answers, as equations"
          lines={equations.map((one) => statement(scene, one))}
        />
      )}
      {extra.length > 0 && (
        <Statements
          label="Solved, beyond the result"
          lines={extra.map((one) => statement(scene, one, "lie"))}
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
  const { scene } = props;
  return (
    <>
      <div class="stage card">
        <Working {...props} />
        <Plot
          scene={scene}
          drawing={drawingOf(props)}
          seating={{ values: scene.view.honest, standingOf: () => "honest" }}
        >
          The user gets every honest answer here.
        </Plot>
      </div>
      <Findings {...props} />
      <Caption told={tell(props)} place="Attack by the user." />
    </>
  );
}
