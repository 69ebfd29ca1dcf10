// The page on which the reader switches an assumption off, and watches what is left being robbed.
import { focusOf, START } from "../../../core/cursor.ts";
import { runner } from "../../../core/engine/runner.ts";
import { nth } from "../../../core/helpers/lists.ts";
import { itemWithId } from "../../../core/paper/finding.ts";
import { openItem } from "../../../core/paper/reading.ts";
import { shownRun } from "../../../core/run.ts";
import { followingInPage } from "../../../kit/controls/input.ts";
import { Caption } from "../../../kit/moment/Caption.tsx";
import { Plot } from "../../../kit/plot/Plot.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { attackScenario, choiceNow, choose, heistOf, type SwitchChoice } from "./choice.ts";
import { ofClash } from "./clash.ts";
import { drawingOf, serversRead } from "./drawing.ts";
import { LootTable } from "./Loot.tsx";
import { Recipe } from "./Recipe.tsx";
import { Switches } from "./Switches.tsx";
import { type Shown, shownOf } from "./shown.ts";
import { SWITCHES } from "./switches.ts";
import { verdictOn } from "./verdict.ts";

/** The small examples run here, so that the reader's scenario stays as it is. */
const runExample = runner(() => {});

function exampleRun(choice: SwitchChoice) {
  const request = {
    scenario: SWITCHES[choice.chosen].example,
    focus: focusOf(START),
    attack: heistOf(choice),
  };
  return { ...request, ...runExample(request) };
}

function ItemLink({ id }: { id: string }) {
  const item = itemWithId(id);
  if (!item) return null;
  const name = id.startsWith("eq-") ? `${item.label} ${item.name}` : item.label;
  return (
    <a class="link" href={`#paper/${id}`} onClick={followingInPage(() => openItem(item))}>
      <Rich text={name} />
    </a>
  );
}

function AttackPlot({ shown }: { shown: Shown }) {
  const { moment, haul, heist } = shown;
  const isChosen = heist.trick === "subtractShares" || heist.trick === "subtractQueries";
  const read = new Set(serversRead(shown));
  const faults = new Map(haul.faults.map(({ server, kind }) => [server, kind]));
  const { n, k, x, t, b } = moment.scenario;
  return (
    <Plot
      moment={moment}
      drawing={drawingOf(shown)}
      mayBeLarge
      tiles={{
        values: nth(haul.series, 1).values,
        standingOf: (server) => faults.get(server) ?? (read.has(server) ? "colluding" : "honest"),
        flip: isChosen ? (attacker) => choose({ attacker }) : undefined,
      }}
    >
      {isChosen && "Click a server to attack from it."}
      <Rich text={`N = ${n}, K = ${k}, X = ${x}, T = ${t}, B = ${b}, q = ${moment.q}`} />
    </Plot>
  );
}

function Attack({ shown, isOwn }: { shown: Shown; isOwn: boolean }) {
  const { chosen, isOff, loot } = shown;
  const { kept, dropped, items, name } = { ...SWITCHES[chosen], ...ofClash(shown) };
  const { title, text, costs } = verdictOn(shown);
  return (
    <>
      <div class="stage card heist">
        <div class="what-is-done">
          <h2 class={isOff ? "tone-lie" : "tone-result"}>
            <Rich text={isOff ? `Off: ${dropped}` : `On: ${kept}`} />
          </h2>
          <p>
            <ItemLink id={items[0]} />, needed for <ItemLink id={items[1]} />
          </p>
        </div>
        <div class="robbery">
          {loot ? <Recipe shown={shown} loot={loot} /> : <p>There is no recipe to follow here.</p>}
          <div>
            {loot && <LootTable shown={shown} />}
            {isOwn && !costs && chosen !== "points" && (
              <button
                type="button"
                class="control primary"
                onClick={() => attackScenario(false, { isOff: true })}
              >
                Show a setting where it does harm
              </button>
            )}
          </div>
        </div>
        <AttackPlot shown={shown} />
      </div>
      <Caption
        told={{ title, text, tex: "", alarm: isOff && costs }}
        place={`${name}: ${isOff ? "off" : "on"}.`}
        brief
      />
    </>
  );
}

export function Assumptions() {
  const choice = choiceNow();
  const shown = shownOf(
    choice.isOwn ? shownRun.value : exampleRun(choice),
    choice.chosen,
    choice.isOff,
  );
  return (
    <>
      <Switches choice={choice} />
      {shown ? <Attack shown={shown} isOwn={choice.isOwn} /> : <div class="stage card" />}
    </>
  );
}
