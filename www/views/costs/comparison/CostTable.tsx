// A row for each cost, and a column for each scheme.
import type { Comparison } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { classes } from "../../../core/helpers/words.ts";
import { tex } from "../../../kit/typesetting/notation.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Tex } from "../../../kit/typesetting/Tex.tsx";
import { Cover } from "../Cover.tsx";
import { type CostFigure, costsView, FIGURES } from "../descriptor.ts";
import { FIGURE_NAMES, figureOf, isBound, standingOf, writtenFigure } from "../figures.ts";
import { formulaOf } from "../formulas.ts";
import { SchemeName } from "../SchemeName.tsx";
import { isComparable, lacking, SCHEMES, shortName } from "../schemes.ts";
import type { RunCount } from "./ownRun.ts";

const MEANINGS: Record<CostFigure, string> = {
  rate: "results per symbol downloaded",
  secrecyRate: "symbols of mask per result",
  upload: "query symbols, in all rounds",
  fieldSize: "points needed, which q must reach",
  queryComplexity: "the user evaluates each ρ",
  serverComplexity: "a server computes on each row",
  decodingComplexity: "the user decodes each round",
};

interface Props {
  label: string;
  /** The paper's scheme comes first. */
  entries: Comparison[];
  /** Given in the reader's own setting. The run then has a column, in place of the rivals' formulas. */
  counts?: Record<CostFigure, RunCount>;
}

/** Our formula with the run's numbers. A bound does not equal them, so it is joined by a word. */
function filledIn(ours: Comparison, figure: CostFigure, { filled }: RunCount): string | undefined {
  const joint = isBound(ours, figure) ? tex`,\ \text{here } ` : " = ";
  return filled ? formulaOf(ours, figure) + joint + filled : undefined;
}

function Cost(props: {
  entry: Comparison;
  ours: Comparison;
  figure: CostFigure;
  formula?: string;
}) {
  const { entry, ours, figure, formula } = props;
  const standing = entry !== ours && standingOf(entry, ours, figure);
  return (
    <td
      class={classes(
        entry === ours && "ours",
        !formulaOf(entry, figure) && figureOf(entry, figure) === undefined && "none",
      )}
      data-label={SCHEMES[entry.id].name}
    >
      {figureOf(entry, figure) === undefined && formulaOf(entry, figure) ? (
        <span class="quiet">not positive here</span>
      ) : (
        <b>{writtenFigure(entry, figure)}</b>
      )}{" "}
      {standing && standing !== "worse" && <span class={`standing ${standing}`}>{standing}</span>}
      {formula && (
        <small>
          <Tex tex={formula} />
        </small>
      )}
    </td>
  );
}

function CostRow({ figure, entries, counts }: Omit<Props, "label"> & { figure: CostFigure }) {
  const [ours, run] = [nth(entries, 1), counts?.[figure]];
  const differs = figure === "rate" && run?.count !== writtenFigure(ours, figure);
  return (
    <tr>
      <th scope="row">
        <button
          type="button"
          class="link"
          title="Chart it"
          onClick={() => costsView.change({ sheet: "chart", figure })}
        >
          {FIGURE_NAMES[figure]}
        </button>
        <small>
          <Rich text={MEANINGS[figure]} />
        </small>
      </th>
      <Cost
        entry={ours}
        ours={ours}
        figure={figure}
        formula={run ? filledIn(ours, figure, run) : formulaOf(ours, figure)}
      />
      {run && (
        <td class="ours" data-label="The run counted">
          <b class={differs ? "tone-lie" : undefined}>{run.count}</b>{" "}
          <small>
            <Rich text={run.of} />
          </small>
        </td>
      )}
      {entries
        .slice(1)
        .filter(isComparable)
        .map((entry) => (
          <Cost
            key={entry.id}
            entry={entry}
            ours={ours}
            figure={figure}
            formula={run ? undefined : formulaOf(entry, figure)}
          />
        ))}
    </tr>
  );
}

/** The schemes that lack something which the reader's setting asks for. */
function Lacking({ entries }: Pick<Props, "entries">) {
  return (
    <ul class="lacking" aria-label="Schemes that do not cover your setting">
      {entries.map((entry) => (
        <li key={entry.id}>
          <SchemeName id={entry.id} />
          <span>
            <Rich text={`Lacks ${lacking(entry)}.`} /> <Cover entry={entry} class="link" />
          </span>
        </li>
      ))}
    </ul>
  );
}

export function CostTable({ label, entries, counts }: Props) {
  // The paper's tables have no mask, and so no secrecy rate.
  const figures = FIGURES.filter((figure) => counts || figure !== "secrecyRate");
  const outside = entries.filter(({ applies }) => counts && !applies);
  const head = (entry: Comparison) => (
    <th key={entry.id} scope="col">
      <SchemeName id={entry.id} name={shortName(entry.id)} />
    </th>
  );
  return (
    <div class="compared">
      <table
        class={classes(
          "sheet comparison",
          counts && "own",
          entries.filter(isComparable).length > 3 && "crowded",
        )}
        aria-label={label}
      >
        <thead>
          <tr>
            <th scope="col">Cost</th>
            <th scope="col">
              <SchemeName id="sppc" name="This scheme, by Theorem 2" />
            </th>
            {counts && <th scope="col">The run counted</th>}
            {entries.slice(1).filter(isComparable).map(head)}
          </tr>
        </thead>
        <tbody>
          {figures.map((figure) => (
            <CostRow key={figure} figure={figure} entries={entries} counts={counts} />
          ))}
        </tbody>
      </table>
      {outside.length > 0 && <Lacking entries={outside} />}
    </div>
  );
}
