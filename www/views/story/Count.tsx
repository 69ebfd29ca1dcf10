import "../../kit/controls/steppers.css";
import { turned } from "../../core/helpers/lists.ts";
import { inputError } from "../../core/notices.ts";
import { Entry } from "../../kit/controls/Entry.tsx";
import { onUpDown } from "../../kit/controls/input.ts";

interface Props {
  name: string;
  /** What its two buttons raise and lower. */
  subject: string;
  letter?: string;
  stops: number[];
  value: number;
  set(value: number): void;
}

/** A whole number to type or to step. */
export function Count({ name, subject, letter, stops, value, set }: Props) {
  const [least, most] = [stops[0], stops.at(-1)];
  const move = (by: number) => set(turned(stops, value, by));
  const commit = (text: string) => {
    const isStop = stops.includes(Number(text));
    if (isStop) set(Number(text));
    else
      inputError.value = `“${text}” does not fit “${name}”. Type a whole number from ${least} to ${most}.`;
    return isStop;
  };
  const button = (by: number, words: string, sign: string, end?: number) => (
    <button
      type="button"
      tabIndex={-1}
      aria-label={`${words} ${subject}`}
      disabled={value === end}
      onClick={() => move(by)}
    >
      {sign}
    </button>
  );
  return (
    <span class="control stepper count">
      {letter && <var>{letter}</var>}
      <Entry
        numeric
        aria-label={name}
        min={least}
        max={most}
        style={{ "--length": String(most).length }}
        value={String(value)}
        commit={commit}
        onKeyDown={onUpDown(move)}
      />
      {button(-1, "Lower", "−", least)}
      {button(1, "Raise", "+", most)}
    </span>
  );
}
