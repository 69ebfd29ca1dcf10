// The spin button for a scene's whole numbers.
import { nth, turned } from "../../core/helpers/lists.ts";
import { typedNumber } from "../../core/helpers/numerals.ts";
import { inputError } from "../../core/notices.ts";
import { Stepper } from "../../kit/controls/Stepper.tsx";

interface Props {
  name: string;
  /** What its two buttons raise and lower. */
  subject: string;
  letter?: string;
  stops: readonly number[];
  value: number;
  set(value: number): void;
}

/** A stepper that takes only its stops. */
export function Count({ name, subject, letter, stops, value, set }: Props) {
  const [least, most] = [nth(stops, 1), nth(stops, stops.length)];
  const move = (by: number) => set(turned(stops, value, by));
  const commit = (text: string) => {
    const stop = stops.find((one) => one === typedNumber(text));
    if (stop !== undefined) set(stop);
    else
      inputError.value = `“${text}” does not fit “${name}”. Type a whole number from ${least} to ${most}.`;
    return stop !== undefined;
  };
  return (
    <Stepper
      class="count"
      digits={String(most).length}
      name={name}
      subject={subject}
      value={value}
      least={least}
      most={most}
      commit={commit}
      move={move}
    >
      {letter && <var translate={false}>{letter}</var>}
    </Stepper>
  );
}

/** A count of one of the paper's letters, with what it counts beside it. */
export function Counting({
  letter,
  means,
  ...grip
}: Pick<Props, "stops" | "value" | "set"> & { letter: string; means: string }) {
  return (
    <span class="counting">
      <Count name={`${letter}, ${means}`} letter={letter} subject={letter} {...grip} />
      <small>{means}</small>
    </span>
  );
}
