import "./Files.css";
import { cell, nth, replaced, withCell } from "../../../core/helpers/lists.ts";
import { amend } from "../../../core/scenario/edits.ts";
import { EditableNum } from "../../../kit/scene/Num.tsx";
import type { Scene } from "../../../kit/scene/scene.ts";
import { Above } from "../../../kit/typesetting/Above.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Grid } from "../Grid.tsx";
import { ExpectedGrid } from "../grids.tsx";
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
      <section class="aside">
        <h2>
          <Above /> <Rich text="Wanted: v_{ℓ,k}" />
        </h2>
        <ExpectedGrid scene={scene} />
      </section>
    </>
  );
}
