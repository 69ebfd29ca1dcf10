import { useMemo, useState } from "preact/hooks";
import { run } from "../../pkg/internal.js";
import { Dialog } from "../common/Dialog.tsx";
import { latexOf } from "../paper/latex.ts";
import { sceneOf } from "../protocol/scene.ts";
import { pageName, VIEW_NAMES } from "../state/cursor.ts";
import { download } from "../state/documents.ts";
import { messageOf } from "../state/notices.ts";
import { cursor, picture } from "../state/picture.ts";
import { closeDialog, showPaper } from "../state/room.ts";
import { currentFigure, pngOf, urlOf } from "./figure.ts";
import { workedExample } from "./worked.ts";

export function Export() {
  const [{ scenario }, at] = [picture.value, cursor.value];
  const name = `sppc-${at.view}-${pageName(at)}`;
  const figure = useMemo(
    () => currentFigure(`SPPC Lab: ${VIEW_NAMES[at.view]}, ${pageName(at)}`),
    [name],
  );
  const worked = () => workedExample(sceneOf(picture.value, at));
  const [refusal, setRefusal] = useState("");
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
      <p>
        The whole run of the Protocol view, with N = {scenario.n}. The worked example follows server{" "}
        {picture.value.view.focus.server}, and the transcript opens again from Share.
      </p>
      <div class="actions">
        {offer("Printable handout", () => showPaper(worked()))}
        {offer("Worked example in LaTeX", () =>
          download("sppc-example.tex", "application/x-tex", latexOf(worked())),
        )}
        {offer("Transcript as JSON", () => {
          const text = JSON.stringify({ scenario, ...run(scenario) });
          download("sppc-transcript.json", "application/json", `${text}\n`);
        })}
      </div>
      {refusal && (
        <p role="alert" class="tone-lie">
          {refusal}
        </p>
      )}
    </Dialog>
  );
}
