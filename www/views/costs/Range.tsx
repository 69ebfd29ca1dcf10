// The two boxes that set the chart's range.
import { mostOf } from "../../core/engine/limits.ts";
import { wholeNumber } from "../../core/helpers/numerals.ts";
import { grouped } from "../../core/helpers/words.ts";
import { inputError } from "../../core/notices.ts";
import { shownRun } from "../../core/run.ts";
import { Entry } from "../../kit/controls/Entry.tsx";
import { costsView, type Parameter } from "./descriptor.ts";
import { type Ends, extentOf, letterOf, MAX_STOPS, sweep } from "./sweep.ts";

/** Why a range cannot be charted, if it cannot. */
function refusalOf(axis: Parameter, [from, to]: Ends): string | undefined {
  const [{ scenario, overview }, letter] = [shownRun.value, letterOf(axis)];
  const { least, most, now } = extentOf(scenario, axis, overview.field.q);
  if (to > most) return `${letter} goes up to ${grouped(most)}. Type that or less.`;
  if (to - Math.max(from, least) >= MAX_STOPS) {
    return `The chart draws every value, and has room for ${MAX_STOPS}. Choose a shorter range.`;
  }
  if (sweep(scenario, axis, overview.field.q, [from, to]).length > 0) return undefined;
  return `No ${letter} from ${from} to ${to} can run with the other parameters. Try a range around ${now}.`;
}

interface Props {
  axis: Parameter;
  ends: Ends;
  /** Whether the reader chose this range. */
  isChosen: boolean;
}

export function Range({ axis, ends: [from, to], isChosen }: Props) {
  const commit = (endsWith: (typed: number) => Ends) => (text: string) => {
    const typed = wholeNumber(text);
    const ends = typed === undefined || typed < 0 ? undefined : endsWith(typed);
    const refusal = ends
      ? refusalOf(axis, ends)
      : `“${text}” is no end of a range. Type a whole number, such as ${to}.`;
    inputError.value = refusal ?? null;
    if (ends && !refusal) costsView.change({ from: ends[0], to: ends[1] });
    return !refusal;
  };
  // One end that passes the other takes it along, so that the ends can be typed in either order.
  const [length, most] = [to - from, mostOf(axis)];
  const box = (label: string, value: number, endsWith: (typed: number) => Ends) => (
    <Entry
      class="control"
      aria-label={label}
      inputMode="numeric"
      style={{ width: `${Math.max(3, String(value).length) + 2.5}ch` }}
      value={String(value)}
      commit={commit(endsWith)}
    />
  );
  return (
    <div class="range">
      from{" "}
      {box("Range from", from, (typed) => [
        typed,
        typed > to ? Math.max(typed, Math.min(most, typed + length)) : to,
      ])}
      to{" "}
      {box("Range to", to, (typed) => [typed < from ? Math.max(0, typed - length) : from, typed])}
      {isChosen && (
        <button
          type="button"
          class="link"
          aria-label="Reset the range"
          onClick={() => costsView.change({ from: null, to: null })}
        >
          Reset
        </button>
      )}
    </div>
  );
}
