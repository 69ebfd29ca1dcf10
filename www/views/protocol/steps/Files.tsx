// The files, as tables that the reader can type over.
import { cell, nth, replaced, withCell } from "../../../core/helpers/lists.ts";
import { capital } from "../../../core/helpers/words.ts";
import { amend } from "../../../core/scenario/edits.ts";
import { openDialog } from "../../../kit/display.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { EditableNum } from "../../../kit/moment/Num.tsx";
import { fileName } from "../../../kit/moment/names.ts";
import { candidateLetter, withName } from "../../../kit/paper/letters.ts";
import { Above } from "../../../kit/typesetting/Above.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Grid } from "../Grid.tsx";
import { ExpectedGrid } from "../grids.tsx";
import { isCalm } from "../ladder/climbing.ts";
import { Candidates } from "./Candidates.tsx";
import { Naming } from "./Naming.tsx";

/** Inputs are costly to draw, so the files share this many. */
const MAX_CELLS = 600;

function File({ moment, file }: { moment: Moment; file: number }) {
  const { files, scenario, q } = moment;
  const rows = nth(files, file);
  return (
    <section>
      <h2>
        <Rich
          text={withName(
            moment.at,
            `W^{(${file})}`,
            `${capital(fileName(scenario, file))} is x_{${file}}`,
          )}
        />
        {file === 1 && !isCalm.value && (
          <button type="button" class="link" onClick={() => openDialog(Naming)}>
            Names…
          </button>
        )}
      </h2>
      <Grid
        label={`File ${file}`}
        rows={moment.l}
        columns={scenario.k}
        at={moment.at}
        // The files stand side by side, so the first one's headings serve the rows of all.
        names={file === 1 ? scenario.names : { column: scenario.names?.column }}
        limit={MAX_CELLS / scenario.m}
      >
        {(row, column, tabStop) => (
          <EditableNum
            spot={{ kind: "file", file, row, column }}
            class="cell data"
            label={`File ${file}, row ${row}, column ${column}`}
            tabStop={tabStop}
            q={q}
            value={cell(rows, row, column)}
            set={(value) =>
              amend({ files: replaced(files, file, withCell(rows, row, column, value)) })
            }
          />
        )}
      </Grid>
    </section>
  );
}

export function Files({ moment }: { moment: Moment }) {
  return (
    <>
      <div class="files">
        {moment.files.map((_, i) => (
          <File key={i} moment={moment} file={i + 1} />
        ))}
      </div>
      {!isCalm.value && <Candidates letter={candidateLetter(moment.at)} />}
      <section class="aside">
        <h2>
          <Above /> <Rich text={withName(moment.at, "V^{(θ)}", "Wanted: v_{ℓ,k}")} />
        </h2>
        <ExpectedGrid moment={moment} />
      </section>
    </>
  );
}
