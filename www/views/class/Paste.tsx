import { useState } from "preact/hooks";
import { Dialog, dismissDialog } from "../../kit/controls/Dialog.tsx";

interface Props {
  /** Returns a refusal, if there is one. */
  take(text: string): string | undefined;
  onClose(): void;
}

/** Where a column can be seen and mended before it is taken. */
export function Paste({ take, onClose }: Props) {
  const [text, setText] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const submit = () => {
    const why = take(text);
    if (why) setRefusal(why);
    else dismissDialog();
  };
  return (
    <Dialog title="Paste answers" onClose={onClose}>
      <p>
        One line for each server, in order, with a blank line for silence. Or a server’s number and
        its answer on each line, in any order.
      </p>
      <textarea
        class="column"
        aria-label="Column of answers"
        rows={8}
        autofocus
        value={text}
        onInput={({ currentTarget: { value } }) => setText(value)}
      />
      {refusal && (
        <p role="alert" class="tone-lie">
          {refusal}
        </p>
      )}
      <div class="actions">
        <button type="button" class="control primary" onClick={submit}>
          Take these answers
        </button>
      </div>
    </Dialog>
  );
}
