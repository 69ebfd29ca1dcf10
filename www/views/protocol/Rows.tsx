// Fits a long table into the side panel.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { capital, stretch } from "../../core/helpers/words.ts";
import { reveal } from "../../kit/layout/reveal.ts";
import { useSize } from "../../kit/layout/useSize.ts";

export const MAX_ROWS = 12;
const NOTE_REM = 1.5;
/** The table's `border-spacing`. */
const SPACING_PX = 2;

interface Extent {
  /** The rows that the table holds now. It may hold only some of them. */
  drawn: number[];
  all: number;
}

interface Props {
  rows: Extent;
  columns?: Extent;
  /** What must stay in sight: a selector, and a key that changes when it moves. */
  focus: [string, unknown];
  /** Beside the note, the way to what the table does not hold. */
  paging?: ComponentChildren;
  /** The lines of headings above the rows, each as high as a row. */
  heads?: number;
  /** Called with the first row in sight whenever that changes. */
  onSight?(row: number): void;
  children: ComponentChildren;
}

/** Those of the drawn that lie wholly in a window on them, unless they are all there are. */
function inSight(
  noun: string,
  { drawn, all }: Extent,
  from: number,
  size: number,
  whole: number,
  heads = 0,
) {
  const unit = (whole - SPACING_PX) / (drawn.length + heads);
  const start = Math.max(0, Math.ceil(from / unit - 0.2) - heads);
  const seen = drawn.slice(start, Math.floor((from + size) / unit + 0.2) - heads);
  const [first = 1, last = first] = [seen[0], seen.at(-1)];
  return seen.length < all ? [`${stretch(noun, first, last)} of ${all}`] : [];
}

/** Shows whole rows of a table, as many as there is room for, and says which when that is not all. */
export function Rows({ rows, columns, focus, paging, heads = 0, onSight, children }: Props) {
  const [frame, scroller] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const table = useRef<HTMLDivElement>(null);
  const [room, needs] = [useSize(frame), useSize(table)];
  const [note, setNote] = useState("");
  const revealed = useRef("");

  const describe = () => {
    const box = scroller.current;
    if (!box?.clientHeight) return;
    const parts = [
      ...inSight("row", rows, box.scrollTop, box.clientHeight, box.scrollHeight, heads),
      ...(columns
        ? inSight("column", columns, box.scrollLeft, box.clientWidth, box.scrollWidth)
        : []),
    ];
    onSight?.(rows.drawn[Math.floor((box.scrollTop / box.scrollHeight) * rows.drawn.length)] ?? 1);
    setNote(capital(parts.join(", ")));
  };

  useLayoutEffect(() => {
    const [outer, box] = [frame.current, scroller.current];
    if (!outer || !box || !room || !needs?.height) return;
    const row = (needs.height - SPACING_PX) / (rows.drawn.length + heads);
    const edge = heads * row + SPACING_PX + box.offsetHeight - box.clientHeight;
    const most = Math.min(rows.drawn.length, MAX_ROWS);
    const isCut = columns && (!!paging || box.scrollWidth > box.clientWidth + 1);
    const noted = (isNoted: unknown) => (isNoted ? NOTE_REM * room.rem : 0);
    // The frame asks for a height that does not depend on what it shows, so that this settles.
    const wanted = most * row + edge + noted(most < rows.all || isCut);
    outer.style.height = `${wanted}px`;
    const left = outer.clientHeight - edge - noted(true);
    const shown = outer.clientHeight >= wanted - 1 ? most : Math.max(1, Math.floor(left / row));
    box.style.maxHeight = shown < rows.drawn.length ? `${shown * row + edge}px` : "none";
    const [{ scrollTop }, state] = [box, `${focus[1]} ${shown} ${rows.all} ${room.rem}`];
    reveal(box, focus[0]);
    // Scrolling rewords the note, which may change the width. That must not undo the scrolling.
    if (state === revealed.current) box.scrollTop = scrollTop;
    revealed.current = state;
    describe();
  }, [room, needs, focus[1], rows.all, columns?.all]);

  return (
    <div class="whole-rows" ref={frame}>
      <div class="scroller" ref={scroller} onScroll={describe}>
        <div ref={table}>{children}</div>
      </div>
      {note && (
        <div class="paging">
          <span>{note}</span> {paging}
        </div>
      )}
    </div>
  );
}
