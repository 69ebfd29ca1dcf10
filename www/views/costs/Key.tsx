// What makes the chart complete by itself: the names of its lines, and the parameters that it holds fixed.
import type { Comparison } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import type { Size } from "../../kit/layout/useSize.ts";
import { pathOf } from "../../kit/plot/shapes.ts";
import { SCHEMES, shortName } from "./schemes.ts";
import { parametersAt, type Stop } from "./sweep.ts";

/** SVG does not wrap text, so the key is laid out from these estimates, in rem. */
const [LETTER, SWATCH, LINE] = [0.42, 1.9, 1.15];

/** The parameters that are the same at both ends of the chart, as in "K = 4, X = 2". */
export function fixedIn(stops: Stop[]): string[] {
  const [first, last] = [parametersAt(nth(stops, 1)), parametersAt(nth(stops, stops.length))];
  return Object.entries(first).flatMap(([letter, value]) =>
    last[letter] === value ? [`${letter} = ${value}`] : [],
  );
}

/** Places the entries in as many lines as they need, starting one line down, and gives the height in all. */
export function keyOf(entries: Comparison[], fixed: string[], { width, rem }: Size) {
  let [x, line] = [0, 2];
  const place = (length: number) => {
    if (x > 0 && x + length * rem > width) [x, line] = [0, line + 1];
    const transform = `translate(${x} ${(LINE * line - 0.25) * rem})`;
    x += length * rem;
    return transform;
  };
  const names = entries.map(({ id, lacks }) => {
    const [{ tone, shape }, isUnmasked] = [SCHEMES[id], lacks.includes("serverPrivacy")];
    const name = shortName(id) + (isUnmasked ? ", no mask" : "");
    return (
      <g
        key={id}
        class={classes(`tone-${tone}`, isUnmasked && "unmasked")}
        transform={place(SWATCH + LETTER * name.length + 0.6)}
      >
        <path class="course" d={`M0 ${-0.28 * rem}h${(SWATCH - 0.3) * rem}`} />
        <g class={`mark ${shape}`} transform={`translate(${0.8 * rem} ${-0.28 * rem})`}>
          <path d={pathOf(shape, 0.28 * rem)} />
        </g>
        <text class="name" x={SWATCH * rem}>
          {name}
        </text>
      </g>
    );
  });
  const halves =
    fixed.join(", ").length * LETTER * rem > width ? [fixed.slice(0, 5), fixed.slice(5)] : [fixed];
  const settings = halves.map((half) => (
    <text key={half[0]} class="name" transform={place(LETTER * half.join(", ").length)}>
      {half.join(", ")}
    </text>
  ));
  return { drawn: [...names, ...settings], height: LINE * line * rem };
}
