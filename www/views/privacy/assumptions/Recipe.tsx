// The steps of an attack, in this run's numbers.
import type { Loot } from "../../../../pkg/internal.js";
import { Scrolling } from "../../../kit/controls/Scrolling.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Tex } from "../../../kit/typesetting/Tex.tsx";
import type { Shown } from "./shown.ts";
import { linesOf } from "./steps.ts";

export function Recipe({ shown, loot }: { shown: Shown; loot: Loot }) {
  return (
    <Scrolling label="Recipe" class="scroller recipe">
      <ol>
        {linesOf(shown, loot).map(({ words, formulas }, i) => (
          <li key={i}>
            <b>{i + 1}</b>
            <Rich text={words} />
            {formulas.map((tex, j) => (
              <Tex key={j} tex={tex} />
            ))}
          </li>
        ))}
      </ol>
    </Scrolling>
  );
}
