import { useState } from "preact/hooks";
import { Dialog } from "../../common/Dialog.tsx";
import { cursor } from "../../state/picture.ts";
import { Crew, FunctionBox, Obstacle, Picker } from "../controls.tsx";
import { Report } from "../Report.tsx";
import { dataScenario } from "../settings.ts";
import { openTable, ownTable, pasteTable, setTableFormula, showTable } from "../sources.ts";
import { saveResults, tableRun } from "../work.ts";
import { Preview, Results } from "./Results.tsx";
import { Understood } from "./Understood.tsx";

function Paste({ close }: { close(): void }) {
  const [text, setText] = useState("");
  return (
    <Dialog title="Paste a table" onClose={close}>
      <textarea
        class="control pasted"
        aria-label="Table text"
        placeholder="Copy cells in a spreadsheet, and paste them here."
        spellcheck={false}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button
        type="button"
        class="control primary"
        disabled={!text.trim()}
        onClick={({ currentTarget }) => {
          pasteTable(text);
          currentTarget.closest("dialog")?.close();
        }}
      >
        Use this table
      </button>
    </Dialog>
  );
}

export function TablePage() {
  const [pasting, setPasting] = useState(false);
  const own = ownTable.value;
  // Another table's results must not stand under this one's name.
  const run = tableRun.value?.job.source.id === (own?.id ?? 0) ? tableRun.value : undefined;
  const formula = own?.inherited ? (run?.formula ?? "") : (own ?? cursor.value.data).formula;
  const { scenario = dataScenario.value, oneChunk = false } = run?.job ?? {};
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
          <button type="button" class="control" onClick={() => setPasting(true)}>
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
      <Report computed={run?.done?.computed} place="A table." {...{ scenario, oneChunk }} />
      {pasting && <Paste close={() => setPasting(false)} />}
    </>
  );
}
