// A box of text, with a button that copies it.
import { useRef, useState } from "preact/hooks";

export function Copyable({ label, text }: { label: string; text: string }) {
  const box = useRef<HTMLInputElement>(null);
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
      <label>
        {label}{" "}
        <span class="quiet" aria-live="polite">
          {outcome}
        </span>
        <input ref={box} class="control" type="text" readOnly value={text} />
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
