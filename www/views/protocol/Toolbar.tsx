import "./Toolbar.css";
import { Choices } from "../../kit/controls/Choices.tsx";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import type { Scene } from "../../kit/scene/scene.ts";
import { isWorking, setOptions, showWorking } from "./descriptor.ts";
import { lookOf, namesOfLooks } from "./looks.ts";
import { Points } from "./steps/Points.tsx";

/** Which of the step's polynomials the plot follows. */
function Following({ scene: { at, scenario, l, f } }: { scene: Scene }) {
  const choosers = [
    ["file", "file", at.phase === "store" ? scenario.m : 0],
    ["row", "row", at.phase === "store" || at.phase === "query" ? l : 0],
    ["coordinate", "coefficient", at.phase === "query" ? f : 0],
  ] as const;
  return (
    <>
      {choosers.map(
        ([index, name, count]) =>
          count > 1 && <Chooser key={index} {...{ index, name, count }} value={at[index]} />,
      )}
    </>
  );
}

/** The ways to look at a step. */
export function Toolbar({ scene }: { scene: Scene }) {
  const { at, field, asPolynomials } = scene;
  const names = namesOfLooks(scene);
  const hasWorking = at.phase !== "files" && at.phase !== "points";
  if (at.phase === "files" && !field.modulus) return null;
  return (
    <div class="toolbar">
      {names && (
        <Choices
          label="What the plot shows"
          names={names}
          chosen={lookOf(scene)}
          choose={(look) => setOptions({ [at.phase]: look })}
        />
      )}
      {at.phase === "points" ? <Points scene={scene} /> : <Following scene={scene} />}
      <div class="actions">
        {field.modulus && (
          <label class="control">
            <input
              type="checkbox"
              checked={asPolynomials}
              onChange={() => setOptions({ asPolynomials: !asPolynomials }, at.pick)}
            />
            <span>
              Polynomials in <var translate={false}>a</var>
            </span>
          </label>
        )}
        {hasWorking && (
          <button
            type="button"
            class="control disclosure"
            aria-expanded={isWorking(at)}
            onClick={() => showWorking(!isWorking(at))}
          >
            Working
          </button>
        )}
      </div>
    </div>
  );
}
