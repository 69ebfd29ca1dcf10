// Tiny settings, where every value of the randomness can be run and drawn.

import { useMemo } from "preact/hooks";
import { _census, type Census, type Scenario } from "../../../pkg/internal.js";
import { nth, replaced } from "../../core/helpers/lists.ts";
import { counted, grouped } from "../../core/helpers/words.ts";
import { HIDDEN_PIR, PIR, presetOf } from "../../core/scenario/presets.ts";
import { Choices } from "../../kit/controls/Choices.tsx";
import { Caption } from "../../kit/moment/Caption.tsx";
import { AND, tex, tinted } from "../../kit/typesetting/notation.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { Distribution } from "./Distribution.tsx";
import type { PrivacyState } from "./descriptor.ts";
import { privacyView } from "./descriptor.ts";

interface Setting {
  title: string;
  scenario: Scenario;
  servers: number[];
  axes: readonly [string, string];
}

interface Study {
  tone: string;
  /** At the threshold, and one past it. */
  settings: [Setting, Setting];
  secret: string;
  name(secret: number[]): string;
}

/** Server 1 is left out, since it gets the noise itself. */
const coalitions = (letter: string, holds: string, halves: [string, string]): Study["settings"] => [
  { title: `${letter} = 1 server`, scenario: HIDDEN_PIR, servers: [2], axes: halves },
  {
    title: `${letter} + 1 = 2 servers`,
    scenario: HIDDEN_PIR,
    servers: [2, 3],
    axes: [`server 2’s ${holds}`, `server 3’s ${holds}`],
  },
];
const user = (title: string, serverPrivacy: boolean): Setting => ({
  title,
  scenario: { ...PIR, serverPrivacy },
  servers: [],
  axes: ["the user’s own noise", "the two answers"],
});
const files = ([first, second]: number[]) => `x₁ = ${first}, x₂ = ${second}`;

const STUDIES: Record<PrivacyState["target"], Study> = {
  data: {
    tone: "storage",
    settings: coalitions("X", "two shares", ["server 2’s share of file 1", "its share of file 2"]),
    secret: tex`\text{files}`,
    name: files,
  },
  function: {
    tone: "query",
    settings: coalitions("T", "query", ["server 2’s coefficient of x₁", "its coefficient of x₂"]),
    secret: tex`\theta`,
    name: ([theta]) => `θ = ${theta}`,
  },
  user: {
    tone: "answer",
    settings: [user("With the mask", true), user("Without it", false)],
    secret: tex`\text{files} \mid \text{result}`,
    name: files,
  },
};

const NAMES = { data: "The data", function: "The function", user: "The user" };
const rounded = (value: number) => Number(value.toFixed(2));

function Pair({
  study,
  setting,
  census,
  chosen,
}: {
  study: Study;
  setting: Setting;
  census: Census;
  chosen: [number, number];
}) {
  const [first, second] = [nth(census.counts, chosen[0]), nth(census.counts, chosen[1])];
  const identical = first.every((count, view) => count === second[view]);
  return (
    <section>
      <h2>
        <Rich text={`${setting.title}:`} />{" "}
        <span class={identical ? "tone-result" : "tone-lie"}>
          {identical ? "identical" : "different"}
        </span>
      </h2>
      {[chosen, [chosen[1], chosen[0]] as [number, number]].map((secrets, i) => (
        <figure key={i}>
          <figcaption>if {study.name(nth(census.secrets, secrets[0]))}</figcaption>
          <Distribution
            census={census}
            secrets={secrets}
            q={setting.scenario.q ?? 0}
            axes={setting.axes}
          />
        </figure>
      ))}
      <p class="information">
        Mutual information:{" "}
        <b class={census.bits ? "tone-lie" : "tone-result"}>
          {census.bits
            ? `${counted(rounded(census.bits), "bit")}, or ${counted(rounded(census.symbols), "symbol")}`
            : "exactly 0"}
        </b>
      </p>
    </section>
  );
}

export function CensusPage() {
  const { target, secrets } = privacyView.now();
  const study = STUDIES[target];
  const counts = useMemo(
    () => study.settings.map(({ scenario, servers }) => _census(scenario, target, servers)),
    [target],
  );
  const [within, past, { scenario }] = [nth(counts, 1), nth(counts, 2), study.settings[0]];
  const all = within.secrets.length;
  const pick = (place: number, fallback: number) => {
    const number = secrets[place - 1] ?? 0;
    return number >= 1 && number <= all ? number : fallback;
  };
  const chosen: [number, number] = [pick(1, 1), pick(2, all)];
  const runs = counts.reduce((sum, census) => sum + census.cases * all, 0);
  const information = ({ bits }: Census) =>
    tex`I(\text{view};\ ${study.secret}) ${bits === rounded(bits) ? "=" : tex`\approx`} ${tinted(bits ? "lie" : "result", rounded(bits))}\text{ bit${bits === 1 ? "" : "s"}}`;
  return (
    <>
      <div class="parameters census-bar">
        <Choices
          label="Guarantee"
          names={NAMES}
          chosen={target}
          choose={(target) => privacyView.change({ target, secrets: [] })}
        />
        {chosen.map((number, i) => (
          <select
            key={i}
            class="control"
            aria-label={`${i ? "Second" : "First"} secret`}
            value={number}
            onChange={({ currentTarget }) =>
              privacyView.change({ secrets: replaced(chosen, i + 1, Number(currentTarget.value)) })
            }
          >
            {within.secrets.map((secret, j) => (
              <option key={j} value={j + 1}>
                {i ? "against " : ""}
                {study.name(secret)}
              </option>
            ))}
          </select>
        ))}
        <p class="quiet">
          <Rich
            text={`Preset “${presetOf(scenario)}”: N = ${scenario.n}, X = ${scenario.x}, T = ${scenario.t}, GF(${scenario.q})`}
          />
        </p>
      </div>
      <div class={`stage card whole census tone-${study.tone}`}>
        {study.settings.map((setting, i) => (
          <Pair
            key={i}
            study={study}
            setting={setting}
            chosen={chosen}
            census={nth(counts, i + 1)}
          />
        ))}
      </div>
      <Caption
        place="Every case."
        told={{
          title: `All ${grouped(runs)} cases, run through the scheme.`,
          text: `Each mark is something the attacker might see; a red dot cannot come from the other secret. The information is taken over all ${all} secrets, equally likely.`,
          tex: [information(within), information(past)].join(AND),
        }}
      />
    </>
  );
}
