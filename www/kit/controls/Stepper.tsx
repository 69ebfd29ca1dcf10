// The spin button that every count is typed or stepped in.
import type { ComponentChildren } from "preact";
import { classes } from "../../core/helpers/words.ts";
import { Entry } from "./Entry.tsx";
import { onUpDown } from "./input.ts";

interface Props {
  name: string;
  /** What its two buttons raise and lower. */
  subject: string;
  value: number;
  least: number;
  most: number;
  /** The number of digits that its box has room for. */
  digits: number;
  /** Returns false to refuse the text. */
  commit(text: string): boolean | undefined;
  move(by: 1 | -1): void;
  isRefused?: boolean;
  /** The symbol whose meaning it shows. */
  symbol?: string;
  class?: string;
  /** Stands before the number. */
  children?: ComponentChildren;
}

/** A number to type, or to step with two buttons or the arrow keys. */
export function Stepper(props: Props) {
  const { name, subject, value, least, most, digits, commit, move, isRefused } = props;
  const button = (by: 1 | -1, verb: string, sign: string, atEnd: boolean) => (
    <button
      type="button"
      tabIndex={-1}
      aria-label={`${verb} ${subject}`}
      disabled={atEnd}
      onClick={() => move(by)}
    >
      {sign}
    </button>
  );
  return (
    <span
      class={classes("control stepper", props.class, isRefused && "refused")}
      data-symbol={props.symbol}
    >
      {props.children}
      <Entry
        numeric
        aria-label={name}
        aria-invalid={isRefused}
        aria-valuemin={least}
        aria-valuemax={most}
        aria-valuenow={value}
        style={{ "--length": digits }}
        value={String(value)}
        commit={commit}
        onKeyDown={onUpDown(move)}
      />
      {button(-1, "Lower", "−", value <= least)}
      {button(1, "Raise", "+", value >= most)}
    </span>
  );
}
