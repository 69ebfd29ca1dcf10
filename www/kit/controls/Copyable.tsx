// A box of text, with a button that copies it.
import { useId, useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  text: string;
  /** The height of the box, for a text that has several lines. */
  rows?: number;
}

export function Copyable({ label, text, rows }: Props) {
  const box = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const id = useId();
  const [outcome, setOutcome] = useState("");
  const copy = async () => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied.");
    } catch {
      setOutcome("Selected. Press Ctrl+C to copy it.");
    }
  };
  return (
    <div class="copyable">
      <label htmlFor={id}>
        {label}{" "}
        <span class="quiet" aria-live="polite">
          {outcome}
        </span>
        {rows ? (
          <textarea id={id} ref={box} class="control" rows={rows} readOnly value={text} />
        ) : (
          <input id={id} ref={box} class="control" type="text" readOnly value={text} />
        )}
      </label>
      <button
        type="button"
        class="control"
        aria-label={`Copy ${label.toLowerCase()}`}
        onClick={copy}
      >
        Copy
      </button>
    </div>
  );
}
