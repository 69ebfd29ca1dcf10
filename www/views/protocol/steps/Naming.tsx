// The dialog in which a reader names the scenario's files, rows and columns.
import { useState } from "preact/hooks";
import type { Names } from "../../../../pkg/internal.js";
import { span } from "../../../core/helpers/lists.ts";
import { amend } from "../../../core/scenario/edits.ts";
import { problemIn, runnable } from "../../../core/scenario/history.ts";
import { Dialog } from "../../../kit/controls/Dialog.tsx";
import { Entry } from "../../../kit/controls/Entry.tsx";
import { closeDialog } from "../../../kit/display.ts";

export function Naming() {
  const { m, names = {} } = runnable.value;
  const [refusal, setRefusal] = useState<string>();
  const rename = (change: Names) => {
    const next = { ...runnable.value.names, ...change };
    const problem = problemIn({ ...runnable.value, names: next });
    setRefusal(problem?.message);
    if (!problem) amend({ names: next });
    return !problem;
  };
  const renameFile = (file: number, name: string) => {
    const old = runnable.value.names?.files ?? [];
    const all = span(1, Math.max(file, old.length));
    return rename({ files: all.map((other) => (other === file ? name : (old[other - 1] ?? ""))) });
  };
  const box = (label: string, value: string | undefined, set: (name: string) => boolean) => (
    // biome-ignore lint/a11y/noLabelWithoutControl: an Entry is an input
    <label key={label}>
      {label}
      <Entry class="control" mayBeEmpty value={value ?? ""} commit={(text) => set(text.trim())} />
    </label>
  );
  return (
    <Dialog class="naming" title="Names" onClose={closeDialog}>
      <p>
        Names stand beside the paper’s letters, and links keep them. A clinic might call its files
        Dose and Days, a row a patient, and a column a visit.
      </p>
      {span(1, m).map((file) =>
        box(`Name of file ${file}`, names.files?.[file - 1], (name) => renameFile(file, name)),
      )}
      {box("Name for a row", names.row, (row) => rename({ row }))}
      {box("Name for a column", names.column, (column) => rename({ column }))}
      {refusal && (
        <p role="alert" class="tone-lie">
          {refusal}
        </p>
      )}
    </Dialog>
  );
}
