// The working of the Points step: the properties P1 to P4.
import { classes } from "../../../core/helpers/words.ts";
import { setPoints } from "../../../core/scenario/edits.ts";
import { draft, problem } from "../../../core/scenario/history.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import { PROPERTIES } from "../../../kit/moment/explain/setup.ts";
import { PROPERTY } from "../../../kit/moment/indexes.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { Num } from "../../../kit/moment/Num.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";

/** The four rules. The points themselves are typed over where they stand. */
export function Points({ moment: { at, l, s } }: { moment: Moment }) {
  const rule = at.pick === "property" && at.index;
  return (
    <>
      {PROPERTIES.map((words, i) => (
        <Num
          key={words}
          spot={{ kind: "property", index: i + 1 }}
          class={classes("cell rule", problem.value?.clash?.property === i + 1 && "clash")}
        >
          <b>P{i + 1}</b>{" "}
          <span class="aside">
            <Rich text={words} />
          </span>
        </Num>
      ))}
      {rule === PROPERTY.withinRow && <Chooser index="row" name="row" value={at.row} count={l} />}
      {rule === PROPERTY.withinRound && (
        <Chooser index="round" name="round" value={at.round} count={s} />
      )}
      {draft.value.points && (
        <button type="button" class="link" onClick={() => setPoints(undefined)}>
          Standard points
        </button>
      )}
    </>
  );
}
