import type { InputHTMLAttributes } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

const TYPING_PAUSE_MS = 350;

type Props = Omit<InputHTMLAttributes<HTMLInputElement>, "value" | "role" | "type" | "list"> & {
  value: string;
  numeric?: boolean;
  /** Returns false to refuse the text, which then stays in the box to be corrected. */
  commit(text: string): boolean | undefined;
};

/** An input that commits after a pause in typing, on Enter, or on leaving it. */
export function Entry({ value, numeric, commit, onKeyDown, ...rest }: Props) {
  const [typed, setTyped] = useState<{ text: string; refused?: boolean }>();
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
    if (text === undefined || text.trim() === "") return;
    setTyped(latest.current(text) === false ? { text, refused: true } : undefined);
  };
  const leave = () => {
    flush();
    setTyped(undefined);
  };
  useEffect(() => flush, []);

  return (
    <input
      {...rest}
      {...(numeric ? { type: "number" } : { type: "text" })}
      value={typed?.text ?? value}
      aria-invalid={typed?.refused || rest["aria-invalid"]}
      data-typing={typed ? "" : undefined}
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
        if (event.key === "Escape") drop();
        if (event.key === "Enter" || event.key.startsWith("Page")) flush();
        // Leaving the box hands the arrow keys back to the steps.
        if (event.key === "Escape" || (event.key === "Enter" && numeric))
          event.currentTarget.blur();
        onKeyDown?.(event);
      }}
    />
  );
}
