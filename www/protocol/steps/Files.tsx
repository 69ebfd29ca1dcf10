import { Above } from "../../common/Above.tsx";
import { cell, nth, replaced, withCell } from "../../common/lists.ts";
import { Rich } from "../../common/Rich.tsx";
import { amend } from "../../state/edits.ts";
import { Grid } from "../Grid.tsx";
import { ExpectedGrid } from "../grids.tsx";
import { EditableNum } from "../Num.tsx";
import type { Scene } from "../scene.ts";
import { Candidates } from "./Candidates.tsx";

/** Inputs are costly to draw, so the files share this many. */
const MAX_CELLS = 600;

function File({ scene, file }: { scene: Scene; file: number }) {
  const { files, scenario, q } = scene;
  const rows = nth(files, file);
  return (
    <section>
      <h2>
        <Rich text={`File ${file} is x_{${file}}`} />
      </h2>
      <Grid
        label={`File ${file}`}
        rows={scene.l}
        columns={scenario.k}
        at={scene.at}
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

export function Files({ scene }: { scene: Scene }) {
  return (
    <>
      <div class="files">
        {scene.files.map((_, i) => (
          <File key={i} scene={scene} file={i + 1} />
        ))}
      </div>
      <Candidates />
      <section>
        <h2>
          <Above /> <Rich text="Wanted: v_{ℓ,k}" />
        </h2>
        <ExpectedGrid scene={scene} />
      </section>
    </>
  );
}
