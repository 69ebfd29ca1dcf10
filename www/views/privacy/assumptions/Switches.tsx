// The side panel: the scenario to attack, and a switch for each assumption.
import { useLayoutEffect, useRef } from "preact/hooks";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { reveal } from "../../../kit/layout/reveal.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { attackScenario, choose, editClash, type SwitchChoice } from "./choice.ts";
import { aboutExample, SWITCH_IDS, SWITCHES } from "./switches.ts";

export function Switches({ choice }: { choice: SwitchChoice }) {
  const { chosen, isOff, isOwn, hasClash, shown } = choice;
  const list = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => reveal(list.current, "[aria-current]"), [chosen]);
  return (
    <section aria-label="Assumptions" class="side card assumptions">
      {chosen === "points" ? (
        <button type="button" class="control" onClick={() => editClash(choice)}>
          Change your points
        </button>
      ) : (
        <Choices
          label="Scenario to attack"
          names={{ small: "Small example", own: "Your scenario" }}
          chosen={isOwn ? "own" : "small"}
          choose={(which) => attackScenario(which === "own")}
        />
      )}
      {!isOwn && <p class="about">{aboutExample(chosen)}</p>}
      <fieldset aria-label="Switches" class="switches" ref={list} data-group>
        {SWITCH_IDS.filter((id) => id !== "points" || hasClash).map((id) => {
          const isOn = id !== chosen || !isOff;
          return (
            <button
              key={id}
              type="button"
              role="switch"
              aria-checked={isOn}
              aria-current={id === chosen || undefined}
              tabIndex={id === chosen ? 0 : -1}
              onClick={() => choose({ chosen: id, isOff: isOn, shown: id === chosen ? shown : 0 })}
            >
              <i />
              <Rich text={SWITCHES[id].name} />
            </button>
          );
        })}
      </fieldset>
      <p class="quiet">
        Whoever encodes the files sees them, and the candidates are public. A link holds every
        secret, so this page protects no real data.
      </p>
    </section>
  );
}
