// The dialog that saves the figure, its formulas, a worked example or the transcript.
import { useEffect, useMemo, useState } from "preact/hooks";
import { cursor } from "../../core/cursor.ts";
import { transcriptOf, transcriptQueue } from "../../core/engine/transcript.ts";
import { download, saveTranscript } from "../../core/files.ts";
import { messageOf } from "../../core/notices.ts";
import { shownRun } from "../../core/run.ts";
import { currentView } from "../../core/views.ts";
import { Copyable } from "../../kit/controls/Copyable.tsx";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { Working } from "../../kit/controls/Working.tsx";
import { closeDialog, showPrintout } from "../../kit/display.ts";
import { currentFigure, pngOf, urlOf } from "../../kit/documents/figure.ts";
import { latexOf } from "../../kit/documents/latex.ts";
import { SavingHint } from "../../kit/documents/SavingHint.tsx";
import { momentOf } from "../../kit/moment/moment.ts";
import { formulasOnPage } from "../../kit/typesetting/copying.ts";
import { checkFitsPaper, workedExample } from "./worked.ts";

export function Export() {
  const [{ scenario }, at] = [shownRun.value, cursor.value];
  const view = currentView.value;
  const name = `sppc-${view.name}-${view.pageOf(at)}`;
  const figure = useMemo(
    () => currentFigure(`SPPC Lab: ${view.tab}, ${view.pageOf(at)}`, view.figures),
    [name],
  );
  const formulas = useMemo(formulasOnPage, [name]);
  const worked = async () => {
    const moment = momentOf(shownRun.value, at);
    checkFitsPaper(moment);
    return workedExample(moment, JSON.parse(await (await transcriptOf(scenario)).text()));
  };
  const [refusal, setRefusal] = useState("");
  const cancel = () => transcriptQueue.abandon();
  useEffect(() => cancel, []);
  const offer = (words: string, make: () => unknown) => (
    <button
      type="button"
      class="control"
      onClick={async () => {
        try {
          setRefusal("");
          await make();
        } catch (error) {
          setRefusal(messageOf(error));
        }
      }}
    >
      {words}
    </button>
  );
  return (
    <Dialog title="Export" onClose={closeDialog}>
      <img class="thumbnail" src={urlOf(figure)} alt="The figure, as it will be saved" />
      <div class="actions">
        {offer("Figure as SVG", () => download(`${name}.svg`, "image/svg+xml", figure.svg))}
        {offer("Figure as PNG", async () =>
          download(`${name}.png`, "image/png", await pngOf(figure)),
        )}
      </div>
      {formulas.length > 0 && (
        <details>
          <summary>This page’s formulas as LaTeX</summary>
          {formulas.map((latex, i) => (
            <Copyable key={latex} label={`Formula ${i + 1}`} text={latex} />
          ))}
        </details>
      )}
      <p>
        The whole run of the Protocol view, with N = {scenario.n}. The worked example follows server{" "}
        {shownRun.value.view.focus.server}, and the transcript opens again from Share.
      </p>
      <div class="actions">
        {offer("Printable handout", async () => showPrintout(await worked()))}
        {offer("Worked example in LaTeX", async () =>
          download("sppc-example.tex", "application/x-tex", latexOf(await worked())),
        )}
        {offer("Transcript as JSON", async () =>
          saveTranscript(scenario, await transcriptOf(scenario)),
        )}
      </div>
      <SavingHint />
      <Working progress={transcriptQueue.progress} cancel={cancel} />
      {refusal && (
        <p role="alert" class="tone-lie">
          {refusal}
        </p>
      )}
    </Dialog>
  );
}
