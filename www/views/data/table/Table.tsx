// The page that runs the scheme on a table.
import { Picker } from "../../../kit/controls/Picker.tsx";
import { openDialog } from "../../../kit/display.ts";
import { FunctionBox, RefusalAlert, ServerRow } from "../controls.tsx";
import { dataView } from "../descriptor.ts";
import { Report } from "../Report.tsx";
import { dataScenario } from "../settings.ts";
import { openTable, ownTable, setTableFormula, showTable } from "../sources.ts";
import { saveResults, tableRun } from "../work.ts";
import { Paste } from "./Paste.tsx";
import { ReadAs } from "./ReadAs.tsx";
import { Preview, Results } from "./Results.tsx";
import { Understood } from "./Understood.tsx";

export function TablePage() {
  const own = ownTable.value;
  // Another table's results must not stand under this one's name.
  const run = tableRun.value?.job.source.id === (own?.id ?? 0) ? tableRun.value : undefined;
  const formula = own?.inherited ? (run?.formula ?? "") : (own ?? dataView.now()).formula;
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
          <button type="button" class="control" onClick={() => openDialog(Paste)}>
            Paste…
          </button>
          <FunctionBox value={formula} refusal={run?.refusal} set={setTableFormula} />
          <button type="button" class="control" disabled={!run?.done} onClick={saveResults}>
            Download CSV
          </button>
        </div>
        <RefusalAlert refusal={run?.refusal} formula={run?.formula ?? ""} />
        {run?.parts && run.layout && <ReadAs parts={run.parts} names={run.layout.names} />}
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
              !run.refusal?.choices && <Preview layout={run.layout} />
            ))}
        </div>
        <ServerRow n={run?.done?.computed.n ?? scenario.n} />
      </section>
      <Report computed={run?.done?.computed} place="A table." scenario={scenario} />
    </>
  );
}
