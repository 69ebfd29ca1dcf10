// The text box that checks what was typed before the page uses it.
import type { InputHTMLAttributes } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";

const TYPING_PAUSE_MS = 350;

type Props = Omit<InputHTMLAttributes<HTMLInputElement>, "value" | "role" | "type" | "list"> & {
  value: string;
  /** It is a spin button. It stays a text box, since a number box refuses most scripts' digits. */
  numeric?: boolean;
  /** An empty box is a value of its own, and not just a pause in typing. */
  mayBeEmpty?: boolean;
  /** Returns false to refuse the text, which then stays in the box to be corrected. */
  commit(text: string): boolean | undefined;
};

interface Typed {
  text: string;
  fate?: "taken" | "refused";
}

/**
 * An input that commits after a pause in typing, on Enter, or on leaving it. The text stays as it was
 * typed until the box is left, even once it is taken: the writer may only have paused in mid-word.
 */
export function Entry({ value, numeric, mayBeEmpty, commit, onKeyDown, ...rest }: Props) {
  const [lastTyped, setTyped] = useState<Typed>();
  // A value that changes after the text was taken, as by Undo, was changed by something else.
  const valueWhenTaken = useMemo(() => value, [lastTyped]);
  const typed = lastTyped?.fate === "taken" && value !== valueWhenTaken ? undefined : lastTyped;
  const pending = useRef<{ text: string; timer: number } | undefined>(undefined);
  const latest = useRef(commit);
  latest.current = commit;

  const drop = () => {
    clearTimeout(pending.current?.timer);
    pending.current = undefined;
  };
  const flush = () => {
    const text = pending.current?.text;
    drop();
    if (text === undefined || (text.trim() === "" && !mayBeEmpty)) return;
    setTyped({ text, fate: latest.current(text) === false ? "refused" : "taken" });
  };
  const leave = () => {
    flush();
    setTyped(undefined);
  };
  useEffect(() => flush, []);

  return (
    <input
      {...rest}
      {...(numeric && { role: "spinbutton", inputMode: "numeric" })}
      type="text"
      value={typed?.text ?? value}
      aria-invalid={typed?.fate === "refused" || rest["aria-invalid"]}
      data-typing={typed && (typed.fate !== "taken" || typed.text !== value) ? "" : undefined}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      onInput={({ currentTarget: { value: text } }) => {
        drop();
        pending.current = { text, timer: window.setTimeout(flush, TYPING_PAUSE_MS) };
        setTyped({ text });
      }}
      onChange={flush}
      onBlur={leave}
      onKeyDown={(event) => {
        // An input method uses Enter, Esc and the arrows to choose what it will type.
        if (event.isComposing) return;
        if (event.key === "Escape") drop();
        if (event.key === "Enter" || event.key.startsWith("Page")) flush();
        // Leaving the box hands the arrow keys back to the steps.
        if (event.key === "Escape" || (event.key === "Enter" && numeric))
          event.currentTarget.blur();
        onKeyDown?.(event);
        if (!event.defaultPrevented) return;
        // The key has stepped the value, which replaces whatever was typed.
        drop();
        setTyped(undefined);
      }}
    />
  );
}
