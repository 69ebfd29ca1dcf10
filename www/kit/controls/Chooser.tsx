// The control that moves the focus to another row, file, server or round.
import type { Indices } from "../../core/cursor.ts";
import { moveCursor } from "../../core/cursor.ts";
import { wholeNumber } from "../../core/helpers/numerals.ts";
import { inputError } from "../../core/notices.ts";
import { pause } from "../../core/playback.ts";
import { Rich } from "../typesetting/Rich.tsx";
import { Entry } from "./Entry.tsx";
import { onUpDown } from "./input.ts";

interface Props {
  index: keyof Indices;
  name: string;
  value: number;
  count: number;
}

/** Picks which row, file, server or round is in focus. */
export function Chooser({ index, name, value, count }: Props) {
  const choose = (chosen: number) => {
    pause();
    moveCursor({ [index]: chosen });
  };
  const commit = (text: string) => {
    const typed = wholeNumber(text);
    const valid = typed !== undefined && typed >= 1 && typed <= count;
    inputError.value = valid
      ? null
      : `There is no ${name.toLowerCase()} “${text}”. Type 1 to ${count}.`;
    if (valid) choose(typed);
    return valid;
  };
  const turn = (by: number) => choose(((value - 1 + by + count) % count) + 1);
  return (
    <span class="chooser">
      <Rich text={name} />
      <button
        type="button"
        aria-label={`Previous ${index}`}
        tabIndex={-1}
        disabled={count === 1}
        onClick={() => turn(-1)}
      >
        ‹
      </button>
      <Entry
        aria-label={`Chosen ${index}, of ${count}`}
        inputMode="numeric"
        style={{ width: `${String(count).length + 0.6}ch` }}
        value={String(value)}
        commit={commit}
        onKeyDown={onUpDown(turn)}
      />
      <button
        type="button"
        aria-label={`Next ${index}`}
        tabIndex={-1}
        disabled={count === 1}
        onClick={() => turn(1)}
      >
        ›
      </button>
    </span>
  );
}
