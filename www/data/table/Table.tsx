import { Picker } from "../../common/Picker.tsx";
import { cursor } from "../../state/picture.ts";
import { openDialog } from "../../state/room.ts";
import { Crew, FunctionBox, Obstacle } from "../controls.tsx";
import { Report } from "../Report.tsx";
import { dataScenario } from "../settings.ts";
import { openTable, ownTable, setTableFormula, showTable } from "../sources.ts";
import { saveResults, tableRun } from "../work.ts";
import { Preview, Results } from "./Results.tsx";
import { Understood } from "./Understood.tsx";

export function TablePage() {
  const own = ownTable.value;
  // Another table's results must not stand under this one's name.
  const run = tableRun.value?.job.source.id === (own?.id ?? 0) ? tableRun.value : undefined;
  const formula = own?.inherited ? (run?.formula ?? "") : (own ?? cursor.value.data).formula;
  const scenario = run?.job.scenario ?? dataScenario.value;
  return (
    <>
      <section class="stage card workbench" aria-label="A table">
        <div class="toolbar">
          <Picker
            label="Table file"
            words="Open a table…"
            accept=".csv,.tsv,.tab,.txt,.xlsx,.xls,.ods,text/*"
            open={([file]) => file && openTable(file)}
          />
          <button type="button" class="control" onClick={() => openDialog("paste")}>
            Paste…
          </button>
          <FunctionBox value={formula} snag={run?.snag} set={setTableFormula} />
          <button type="button" class="control" disabled={!run?.done} onClick={saveResults}>
            Download CSV
          </button>
        </div>
        <Obstacle snag={run?.snag} formula={run?.formula ?? ""} />
        <div class="tabled">
          <div class="understood">
            <h2>{own ? own.name : "Sample: synthetic clinic records"}</h2>
            {own ? (
              <button type="button" class="link" onClick={() => showTable(null)}>
                Back to the sample
              </button>
            ) : (
              <p class="quiet">Made up by this page; no real patients.</p>
            )}
            {run?.layout && <Understood {...run} layout={run.layout} formula={formula} />}
          </div>
          {run?.layout &&
            (run.done ? (
              <Results layout={run.layout} formula={run.formula} done={run.done} />
            ) : (
              <Preview layout={run.layout} />
            ))}
        </div>
        <Crew n={run?.done?.computed.n ?? scenario.n} />
      </section>
      <Report computed={run?.done?.computed} place="A table." scenario={scenario} />
    </>
  );
}
