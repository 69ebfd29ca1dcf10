// The control for choosing one of a few options.
import { Rich } from "../typesetting/Rich.tsx";

interface Props<Choice extends string> {
  label: string;
  names: Partial<Record<Choice, string>>;
  chosen: Choice;
  choose(choice: Choice): void;
}

/** A row of pills, of which one is pressed. */
export function Choices<Choice extends string>({ label, names, chosen, choose }: Props<Choice>) {
  return (
    <fieldset class="choices" aria-label={label}>
      {(Object.keys(names) as Choice[]).map((choice) => (
        <button
          key={choice}
          type="button"
          class="pill"
          aria-pressed={choice === chosen}
          onClick={() => choose(choice)}
        >
          <Rich text={names[choice] ?? ""} />
        </button>
      ))}
    </fieldset>
  );
}
