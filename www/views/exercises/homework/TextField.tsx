// A labelled text box of the homework's forms, with a line of advice under it.
import { useId } from "preact/hooks";

interface Props {
  label: string;
  hint?: string;
  value: string;
  maxLength?: number;
  /** Its text shows as dots, since the screen may be on a projector. */
  isSecret?: boolean;
  change(text: string): void;
  enter(): void;
}

export function TextField({ label, hint, isSecret, change, enter, ...rest }: Props) {
  const id = useId();
  return (
    <div class="text-field">
      <label>
        <b>{label}</b>
        <input
          {...rest}
          {...(isSecret ? { type: "password" } : { type: "text" })}
          class="control"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-describedby={hint && id}
          data-typing=""
          // A phone's keyboard can type past maxLength, and a longer text would spoil the hand-in.
          onInput={({ currentTarget }) => change(currentTarget.value.slice(0, rest.maxLength))}
          onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && enter()}
        />
      </label>
      {hint && (
        <p id={id} class="quiet">
          {hint}
        </p>
      )}
    </div>
  );
}
