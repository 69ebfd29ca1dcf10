// The paper's scheme and a rival fetch the same function of the same data, side by side.
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import {
  _race,
  type Comparison,
  compare,
  type Race,
  type Scenario,
} from "../../../../pkg/internal.js";
import { isRefusal } from "../../../core/engine/refused.ts";
import { nth } from "../../../core/helpers/lists.ts";
import { classes, counted, grouped, listed } from "../../../core/helpers/words.ts";
import { reshape } from "../../../core/scenario/edits.ts";
import { runnable } from "../../../core/scenario/history.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { reveal } from "../../../kit/layout/reveal.ts";
import { Caption } from "../../../kit/moment/Caption.tsx";
import { PaperCaption } from "../../../kit/paper/PaperCaption.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { costsView, RIVALS, type Rival } from "../descriptor.ts";
import { SchemeName } from "../SchemeName.tsx";
import { SCHEMES, shortName } from "../schemes.ts";
import { Betas } from "./Betas.tsx";
import { Faults } from "./Faults.tsx";
import { fool } from "./fooling.ts";
import { Ledger } from "./Ledger.tsx";
import { OneLiar, tellOfLiar } from "./OneLiar.tsx";
import { Pile } from "./Pile.tsx";
import { type Piles, pilesOf } from "./piles.ts";
import { KINDS, TileSwatch } from "./Tiles.tsx";
import { Upload } from "./Upload.tsx";
import { cause, paidFor, tell } from "./words.ts";

const NAMES = Object.fromEntries(RIVALS.map((id) => [id, shortName(id)])) as Record<Rival, string>;
const SOURCES: Record<string, string> = { sppc: "the paper’s", "download-all": "the baseline" };
/** A little longer than the last line takes to arrive, in `Race.css`. */
const RUNNING_MS = 2400;

function LaneOf({ race, piles, side }: { race: Race; piles: Piles; side: 1 | 2 }) {
  const lane = nth(race.lanes, side);
  const all = nth(piles.lines, side).flat();
  const parts = KINDS.flatMap((kind) => {
    const count = all.filter((tile) => tile.kind === kind).length;
    return count ? [{ kind, words: paidFor(kind, count) }] : [];
  });
  const rounds = lane.rounds.length;
  return (
    <>
      <div class="lane-head">
        <h2>
          <SchemeName id={lane.id} /> <small>{SOURCES[lane.id] ?? "our reconstruction"}</small>
        </h2>
        <p>
          <Rich text={cause(race, lane)} />
        </p>
      </div>
      <Betas race={race} lane={lane} label={`Where the data lies: ${SCHEMES[lane.id].name}`} />
      <p class="paid-legend">
        {parts.map(({ kind, words }) => (
          <span key={kind}>
            <TileSwatch kind={kind} />
            {words}
          </span>
        ))}
      </p>
      <Pile
        piles={piles}
        side={side}
        rounds={rounds}
        digits={String(race.q - 1).length}
        label={`${SCHEMES[lane.id].name}, download: ${listed(parts.map(({ words }) => words))}`}
        finish={`↓ ${grouped(lane.downloaded)} downloaded in ${counted(rounds, "round")}`}
      />
    </>
  );
}

function Lanes({ race, quotes }: { race: Race; quotes: Comparison[] }) {
  const piles = useMemo(() => pilesOf(race), [race]);
  // Only at the start: a change of parameters shows at once.
  const [isRunning, setRunning] = useState(true);
  useEffect(() => {
    const timer = setTimeout(() => setRunning(false), RUNNING_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div class={classes("lanes", isRunning && "running")}>
      <LaneOf race={race} piles={piles} side={1} />
      <Upload race={race} quotes={quotes} side={1} />
      <LaneOf race={race} piles={piles} side={2} />
      <Upload race={race} quotes={quotes} side={2} />
    </div>
  );
}

function Moved({ race: { moved, scenario }, rival }: { race: Race; rival: Rival }) {
  if (!moved) return null;
  return (
    <div class="moved">
      <p>
        <Rich
          text={`${NAMES[rival]} cannot race in your setting: ${moved[0]}. Shown with ${moved[1]}.`}
        />
      </p>
      <button
        type="button"
        class="control"
        onClick={() => reshape({ faults: scenario.faults }, scenario)}
      >
        Move to this setting
      </button>
    </div>
  );
}

/** The paper's figures for each lane. */
function quotesFor({ scenario, lanes }: Race): Comparison[] {
  const all = compare(scenario);
  return lanes.flatMap(({ id }) => all.filter((entry) => entry.id === id));
}

/** The bar that chooses the race: against one rival, or against a liar. */
function RaceBar({ children }: { children?: ComponentChildren }) {
  const { rival, facesLiar } = costsView.now();
  const chosen = facesLiar ? "liar" : rival;
  const bar = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    reveal(bar.current?.querySelector("fieldset") ?? null, "[aria-pressed=true]");
  }, [chosen]);
  return (
    <div class="race-bar" ref={bar}>
      <Choices<typeof chosen>
        label="Rival"
        names={{ ...NAMES, liar: "One liar" }}
        chosen={chosen}
        choose={(to) =>
          costsView.change(to === "liar" ? { facesLiar: true } : { rival: to, facesLiar: false })
        }
      />
      {children}
    </div>
  );
}

function raceOrRefusal(rival: Rival, scenario: Scenario): Race | string {
  try {
    return _race(rival, scenario);
  } catch (error) {
    if (isRefusal(error)) return error.message;
    throw error;
  }
}

export function RacePage() {
  const [scenario, { rival, facesLiar, liar }] = [runnable.value, costsView.now()];
  const [starts, setStarts] = useState(0);
  const race = useMemo(
    () => (facesLiar ? undefined : raceOrRefusal(rival, scenario)),
    [rival, scenario, facesLiar],
  );
  const fooling = useMemo(() => facesLiar && fool(liar), [facesLiar, liar]);
  const isRun = typeof race === "object";
  const quotes = isRun ? quotesFor(race) : [];
  const told = isRun && tell(race, quotes);
  return (
    <>
      <div class={classes("stage card race", facesLiar && "whole one-liar")}>
        <RaceBar>
          {isRun && (
            <div class="actions">
              <Faults scenario={race.scenario} />
              <button type="button" class="control" onClick={() => setStarts(starts + 1)}>
                Replay
              </button>
            </div>
          )}
        </RaceBar>
        {isRun && (
          <>
            <Moved race={race} rival={rival} />
            <Lanes key={`${rival} ${starts}`} race={race} quotes={quotes} />
          </>
        )}
        {typeof race === "string" && <p role="alert">{race}</p>}
        {fooling && <OneLiar fooling={fooling} />}
      </div>
      {isRun && <Ledger race={race} quotes={quotes} />}
      {told && (
        <PaperCaption told={told} place="Race." brief write={() => ({ note: told.title })} />
      )}
      {fooling && <Caption told={tellOfLiar(fooling)} place="Race against one liar." brief />}
    </>
  );
}
