// A number that can be selected, and that lights up when it feeds the selected one.
import { type ComponentChildren, createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Cursor, Spot, SpotKind } from "../../core/cursor.ts";
import { moveCursor } from "../../core/cursor.ts";
import { classes } from "../../core/helpers/words.ts";
import { select } from "../../core/playback.ts";
import { Entry } from "../controls/Entry.tsx";
import { withElement } from "../controls/input.ts";
import { areAlike, memo } from "../layout/memo.ts";
import { codeOf, elementText, type Spelling } from "../typesetting/elements.ts";

interface Selection {
  at: Cursor;
  inputs: Spot[];
}

export const Selected = createContext<Selection | undefined>(undefined);

/** Given where elements may be written as polynomials. */
export const Spelt = createContext<Spelling | undefined>(undefined);

/** These are whole numbers; any other bare number is an element of the field. */
const COUNTS: readonly SpotKind[] = ["arrived", "degree", "cost"];

export const selectionOf = ({ at }: { at: Cursor }, explanation?: { inputs?: Spot[] }) =>
  at.pick ? { at, inputs: explanation?.inputs ?? [] } : undefined;

function covers(pattern: object, spot: object): boolean {
  const [wanted, found] = [pattern, spot] as Record<string, unknown>[];
  for (const key in wanted) if (found && key in found && found[key] !== wanted[key]) return false;
  return true;
}

export function glow(selection: Selection | undefined, spot: Spot): "picked" | "feeds" | undefined {
  if (!selection) return undefined;
  if (selection.at.pick === spot.kind && covers(spot, selection.at)) return "picked";
  return selection.inputs.some((input) => covers(input, spot)) ? "feeds" : undefined;
}

interface Props {
  spot: Spot;
  class?: string;
  label?: string;
  /** False for all but one number in a group, which the up and down keys walk through. */
  tabStop?: boolean;
  lane?: string;
}

type NumProps = Props & { children: ComponentChildren; also?: Partial<Cursor> };

const isSameNum = (old: NumProps, next: NumProps) =>
  areAlike(old.spot, next.spot) &&
  areAlike(old.also ?? {}, next.also ?? {}) &&
  areAlike(old, { ...next, spot: old.spot, ...(next.also && { also: old.also }) });

export const Num = memo(({ spot, children, also, ...props }: NumProps) => {
  const state = glow(useContext(Selected), spot);
  const spelling = useContext(Spelt);
  const isElement = typeof children === "number" && !COUNTS.includes(spot.kind);
  return (
    <button
      type="button"
      class={classes("num", props.class, state)}
      aria-label={props.label}
      aria-pressed={state === "picked"}
      tabIndex={props.tabStop === false ? -1 : 0}
      data-lane={props.lane}
      onClick={() =>
        state === "picked" ? moveCursor({ pick: null }) : select({ ...spot, ...also })
      }
    >
      {spelling && isElement ? elementText(spelling, children) : children}
    </button>
  );
}, isSameNum);

/** What an `Entry` needs to hold an element, typed in either spelling. */
export function useElement(value: number, q: number, set: (element: number) => void) {
  const spelling = useContext(Spelt);
  const text = spelling ? elementText(spelling, value) : String(value);
  return {
    value: text,
    inputMode: spelling ? "text" : "numeric",
    style: spelling && { minWidth: `${text.length + 0.5}ch` },
    commit: (typed: string) =>
      withElement(`${(spelling && codeOf(spelling.field, typed)) ?? typed}`, q, set),
  };
}

/** A field element that can also be typed over. */
export function EditableNum({
  spot,
  value,
  q,
  set,
  ...props
}: Props & { value: number; q: number; set(element: number): void }) {
  return (
    <Entry
      class={classes("num", props.class, glow(useContext(Selected), spot))}
      aria-label={props.label}
      tabIndex={props.tabStop === false ? -1 : 0}
      data-lane={props.lane}
      {...useElement(value, q, set)}
      onFocus={({ currentTarget }) => {
        currentTarget.select();
        select(spot);
      }}
    />
  );
}
