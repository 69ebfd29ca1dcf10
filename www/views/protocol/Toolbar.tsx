// The controls beside the plot's legend.
import { setNotation } from "../../core/paper/reading.ts";
import { paperIn } from "../../core/paper/state.ts";
import { Choices } from "../../kit/controls/Choices.tsx";
import { Chooser } from "../../kit/controls/Chooser.tsx";
import type { Moment } from "../../kit/moment/moment.ts";
import { rowWord } from "../../kit/moment/names.ts";
import { isWorking, setOptions, showWorking } from "./descriptor.ts";
import { isCalm } from "./ladder/climbing.ts";
import { lookOf, namesOfLooks } from "./looks.ts";
import { Points } from "./steps/Points.tsx";

/** Which of the step's polynomials the plot follows. */
function Following({ moment: { at, scenario, l, f } }: { moment: Moment }) {
  const followsServer =
    paperIn(at).notation && !isWorking(at) && ["store", "query", "answer"].includes(at.phase);
  const choosers = [
    ["file", "file", at.phase === "store" ? scenario.m : 0],
    ["row", rowWord(scenario), at.phase === "store" || at.phase === "query" ? l : 0],
    ["coordinate", "coefficient", at.phase === "query" && !isCalm.value ? f : 0],
    // A click on a server changes its conduct, so the formulas need another way to choose one.
    ["server", "server", followsServer ? scenario.n : 0],
  ] as const;
  return (
    <>
      {choosers.map(
        ([index, name, count]) =>
          count > 1 && (
            <Chooser key={index} index={index} name={name} count={count} value={at[index]} />
          ),
      )}
    </>
  );
}

/** The ways to look at a step. */
export function Toolbar({ moment }: { moment: Moment }) {
  const { at, field, asPolynomials } = moment;
  const [names, { notation }] = [namesOfLooks(moment), paperIn(at)];
  // Tables that a link or a selection has opened can always be closed.
  const hasWorking =
    at.phase !== "files" && at.phase !== "points" && (!isCalm.value || isWorking(at));
  return (
    <div class="toolbar">
      {names && (
        <Choices
          label="What the plot shows"
          names={names}
          chosen={lookOf(moment)}
          choose={(look) => setOptions({ [at.phase]: look })}
        />
      )}
      {at.phase === "points" && !isCalm.value && <Points moment={moment} />}
      <Following moment={moment} />
      <div class="actions">
        <label class="control">
          <input
            type="checkbox"
            role="switch"
            aria-checked={notation}
            checked={notation}
            onChange={() => setNotation(!notation)}
          />
          Paper's notation
        </label>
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
