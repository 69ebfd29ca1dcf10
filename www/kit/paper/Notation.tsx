// Takes a caption's place to show one item of the paper: its number, our line on it, the general
// formula over the same formula in this run's numbers, and anything that the item overstates.
import { useLayoutEffect, useRef } from "preact/hooks";
import { cursor, START } from "../../core/cursor.ts";
import { capital, classes } from "../../core/helpers/words.ts";
import { COUNTEREXAMPLES, counterexamplesTo } from "../../core/paper/counterexamples.ts";
import { itemWithId } from "../../core/paper/finding.ts";
import type { PaperItem } from "../../core/paper/item.ts";
import { ITEMS } from "../../core/paper/items.ts";
import { itemsOnPage, openItem, setNotation } from "../../core/paper/reading.ts";
import { paperIn } from "../../core/paper/state.ts";
import { Rich } from "../typesetting/Rich.tsx";
import { Caveat } from "./Caveat.tsx";
import { PaperFormula, pointed } from "./PaperFormula.tsx";
import { meaningOf } from "./symbols.ts";

/** What a view writes for an item. */
export interface ItemFormulas {
  /** The formula as the paper has it. */
  general?: string;
  /** The same with this run's numbers. */
  run?: string;
  /** A sentence about this run, in the page's markup. */
  note?: string;
  /** Two matrices are too tall to stand one above the other. */
  isSideBySide?: boolean;
}

/** A counterexample has its place in the paper at the first item that it tells against. */
function placeInPaper(item: PaperItem): PaperItem {
  const against = COUNTEREXAMPLES.find(({ id }) => id === item.id)?.against[0];
  return (against && itemWithId(against)) || item;
}

function Neighbour({ of, by }: { of: PaperItem; by: 1 | -1 }) {
  const next = ITEMS[ITEMS.indexOf(of) + by];
  return (
    <button
      type="button"
      class="pill"
      aria-label={`${by > 0 ? "Next" : "Previous"} item of the paper`}
      title={next && `${next.label} ${next.name}`}
      aria-disabled={!next}
      onClick={() => next && openItem(next)}
    >
      {by > 0 ? "›" : "‹"}
    </button>
  );
}

/** An item and the others on its page, in the paper's order. */
function amongItsPage(item: PaperItem): PaperItem[] {
  const here = new Set([...itemsOnPage(), item]);
  return ITEMS.filter((one) => here.has(one));
}

function Numbers({ item }: { item: PaperItem }) {
  const place = placeInPaper(item);
  const shown = place === item ? amongItsPage(item) : [place, item];
  return (
    <fieldset class="numbers" aria-label="The paper’s items on this page" data-group>
      <Neighbour of={place} by={-1} />
      <div>
        {shown.map((one) => (
          <button
            key={one.id}
            type="button"
            class="pill"
            title={one.name}
            aria-current={one === item || undefined}
            tabIndex={one === item ? 0 : -1}
            onClick={() => openItem(one)}
          >
            {one.label}
          </button>
        ))}
      </div>
      <Neighbour of={place} by={1} />
    </fieldset>
  );
}

/** It lies over the item's line, so that pointing at a symbol moves nothing and hides no formula. */
function PointedMeaning() {
  return (
    <div class="pointed-meaning" aria-live="polite">
      {pointed.value && <Rich text={`${capital(meaningOf(pointed.value))}.`} />}
    </div>
  );
}

interface Props extends ItemFormulas {
  item: PaperItem;
  /** Bad news about the run, which the caption would have given. */
  alarm?: string;
}

export function Notation({ item, general, run, note, isSideBySide, alarm }: Props) {
  const panel = useRef<HTMLElement>(null);
  // On a phone the panel is below the plot, and a reader who asks for an item must see it.
  const isChosen = paperIn(cursor.value).item === item.id;
  useLayoutEffect(() => {
    if (!isChosen) return undefined;
    const frame = requestAnimationFrame(() => panel.current?.scrollIntoView({ block: "nearest" }));
    return () => cancelAnimationFrame(frame);
  }, [item, isChosen]);
  return (
    <section aria-label="Explanation" class="caption notation" ref={panel}>
      <div class="lead">
        <Numbers item={item} />
        <div class="line">
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the focus explains its symbols */}
          <p aria-live="polite" aria-atomic="true" tabIndex={0}>
            <span class="spoken">{item.label} </span>
            <b>
              <Rich text={`${item.name}.`} />
            </b>{" "}
            <Rich
              text={`${item.line}${item.hasNothingToRun ? " This section has no formula to run." : ""}`}
            />{" "}
            {note && <Rich text={note} />}{" "}
            {alarm && (
              <b class="tone-lie">
                <Rich text={alarm} />
              </b>
            )}
          </p>
          <PointedMeaning />
        </div>
        {item.site.view !== START.view && (
          <button
            type="button"
            class="control"
            aria-label="Hide the paper’s notation"
            title="Hide the paper’s notation"
            onClick={() => setNotation(false)}
          >
            ×
          </button>
        )}
      </div>
      {counterexamplesTo(item).map((one) => (
        <Caveat key={one.id} of={one} open={openItem} />
      ))}
      <div class={classes("formulas", isSideBySide && "side-by-side")}>
        {general && <PaperFormula tex={general} name="The general formula" tag={item.label} />}
        {run && <PaperFormula tex={run} name="This run’s formula" tag={general && "this run"} />}
      </div>
    </section>
  );
}
