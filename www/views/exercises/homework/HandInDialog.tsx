// The dialog that gives a student her hand-in, as a file and as text.
import { useMemo } from "preact/hooks";
import { download, fileNameOf } from "../../../core/files.ts";
import { listed } from "../../../core/helpers/words.ts";
import { Copyable } from "../../../kit/controls/Copyable.tsx";
import { Dialog } from "../../../kit/controls/Dialog.tsx";
import { closeDialog } from "../../../kit/display.ts";
import { SavingHint } from "../../../kit/documents/SavingHint.tsx";
import { exercisesView } from "../descriptor.ts";
import { writeHandIn } from "./handIn.ts";
import type { Homework } from "./homework.ts";
import { handInOf, isAnswered, studentOf } from "./work.ts";

function Offer({ homework }: { homework: Homework }) {
  const text = useMemo(() => writeHandIn(handInOf(homework)), [homework]);
  const student = studentOf(homework);
  const open = homework.kinds.flatMap((kind, i) => (isAnswered(homework, kind) ? [] : [i + 1]));
  const name = `${fileNameOf(student, "student")}-${fileNameOf(homework.title, "homework")}.txt`;
  return (
    <Dialog title="Hand in" onClose={closeDialog}>
      {open.length > 0 && (
        <p class="tone-lie">
          {open.length > 1 ? `Exercises ${listed(open)} have` : `Exercise ${open} has`} no complete
          answer yet, and would get no point.
        </p>
      )}
      <p>
        <b>This page sends nothing.</b> Upload the file to your course site, or paste the text
        there. Either one holds your answers and your id, <b>{student}</b>.
      </p>
      <div class="actions">
        <button
          type="button"
          class="control primary"
          onClick={() => download(name, "text/plain", text)}
        >
          Save file
        </button>
      </div>
      <SavingHint />
      <Copyable label="Hand-in text" text={text} rows={6} />
      <p class="quiet">If you change an answer after this, hand in again.</p>
    </Dialog>
  );
}

export function HandInDialog() {
  const { homework } = exercisesView.now();
  return homework && <Offer homework={homework} />;
}
