// A formula whose symbols light up, here and in every other such formula, when one is pointed at.
import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { isSame } from "../../core/helpers/same.ts";
import { CopyFormula, Formula } from "../typesetting/Formula.tsx";
import { lightsUp, type Pointed, pointedIn } from "./symbols.ts";

const MARKED = "[data-name]";

export const pointed = signal<Pointed | undefined>(undefined);

function point(element?: HTMLElement | null): void {
  const next = element ? pointedIn(element) : undefined;
  if (!isSame(next, pointed.peek())) pointed.value = next;
}

const follow = ({ target }: Event) => point((target as Element).closest<HTMLElement>(MARKED));

/** ↓ and ↑ take the keyboard through a formula's symbols. */
function walk(event: KeyboardEvent): void {
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!by) return;
  const all = [...(event.target as Element).querySelectorAll<HTMLElement>(MARKED)];
  const keys = all.map((one) => JSON.stringify(pointedIn(one)));
  const stops = all.filter((_, i) => keys.indexOf(keys[i] ?? "") === i);
  if (stops.length === 0) return;
  event.preventDefault();
  const now = stops.findIndex((one) => isSame(pointedIn(one), pointed.value));
  point(stops.at((now < 0 && by < 0 ? -1 : now + by) % stops.length));
}

interface Props {
  tex: string;
  /** What the formula is, as in "the general formula". */
  name: string;
  /** What stands at the end of the line, as an equation's number does. */
  tag?: string;
  /** Shown in the place of the typeset formula, which is then only copied. */
  children?: ComponentChildren;
}

export function PaperFormula({ tex, name, tag, children }: Props) {
  const line = useRef<HTMLFieldSetElement>(null);
  const now = pointed.value;
  useLayoutEffect(() => {
    for (const one of line.current?.querySelectorAll<HTMLElement>(MARKED) ?? []) {
      one.toggleAttribute("data-lit", !!now && lightsUp(now, pointedIn(one)));
    }
  }, [now, tex]);
  // A symbol that goes away under the pointer is never left.
  useEffect(() => () => point(), [tex]);
  return (
    <fieldset
      class="paper-formula"
      aria-label={name}
      data-tex={children ? tex : undefined}
      ref={line}
      onPointerOver={follow}
      // A finger leaves as soon as it lifts, so its symbol stays lit until the focus moves.
      onPointerLeave={({ pointerType }) => pointerType === "touch" || point()}
      onFocusOut={({ relatedTarget }) =>
        (relatedTarget as Element)?.closest(".paper-formula") || point()
      }
      onKeyDown={walk}
    >
      {children || <Formula tex={tex} />}
      <span class="tag">{tag}</span>
      <CopyFormula tex={tex} name={name.toLowerCase()} />
    </fieldset>
  );
}
