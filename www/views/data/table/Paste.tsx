// The dialog for pasting a table.
import { useState } from "preact/hooks";
import { Dialog, dismissDialog } from "../../../kit/controls/Dialog.tsx";
import { closeDialog } from "../../../kit/display.ts";
import { pasteTable } from "../sources.ts";

export function Paste() {
  const [text, setText] = useState("");
  return (
    <Dialog title="Paste a table" onClose={closeDialog}>
      <textarea
        class="control pasted"
        data-view="data"
        aria-label="Table text"
        placeholder="Copy cells in a spreadsheet, and paste them here."
        spellcheck={false}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button
        type="button"
        class="control primary"
        disabled={!text.trim()}
        onClick={() => {
          pasteTable(text);
          dismissDialog();
        }}
      >
        Use this table
      </button>
    </Dialog>
  );
}
