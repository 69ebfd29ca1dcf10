import "./Points.css";
import { classes } from "../../../core/helpers/words.ts";
import { setPoints } from "../../../core/scenario/edits.ts";
import { draft, problem } from "../../../core/scenario/history.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import { PROPERTIES } from "../../../kit/scene/explain/setup.ts";
import { Num } from "../../../kit/scene/Num.tsx";
import type { Scene } from "../../../kit/scene/scene.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";

/** The four rules. The points themselves are typed over where they stand. */
export function Points({ scene: { at, l, s } }: { scene: Scene }) {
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
      {rule === 1 && <Chooser index="row" name="row" value={at.row} count={l} />}
      {rule === 2 && <Chooser index="round" name="round" value={at.round} count={s} />}
      {draft.value.points && (
        <button type="button" class="link" onClick={() => setPoints(undefined)}>
          Standard points
        </button>
      )}
    </>
  );
}
