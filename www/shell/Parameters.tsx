import type { ComponentChildren } from "preact";
import { Entry } from "../common/Entry.tsx";
import { onUpDown } from "../common/input.ts";
import { clamp } from "../common/lists.ts";
import { classes } from "../common/words.ts";
import { limits } from "../engine/limits.ts";
import { polynomialText } from "../protocol/explain/notation.ts";
import type { Scene } from "../protocol/scene.ts";
import {
  amend,
  degreeOfDraft,
  freshSeed,
  load,
  reshape,
  setShape,
  stepField,
} from "../state/edits.ts";
import { problem, settings } from "../state/history.ts";
import { look, lookInData } from "../state/navigation.ts";
import { remark } from "../state/notices.ts";
import { view } from "../state/picture.ts";
import { PRESETS, presetOf } from "../state/presets.ts";
import { PARAMETERS } from "../symbols/meanings.ts";

const COUNTS = ["N", "K", "X", "T", "B", "U"] as const;

interface StepperProps {
  letter: keyof typeof PARAMETERS;
  value: number;
  set(value: number): boolean | undefined;
  /** By default, to the next whole number in range. */
  step?(by: 1 | -1): void;
  children?: ComponentChildren;
}

function Stepper({ letter, value, set, step, children }: StepperProps) {
  const [least, most] = limits().ranges[letter.toLowerCase() as Lowercase<typeof letter>];
  const move = step ?? ((by) => set(clamp(Math.round(value) + by, least, most)));
  const refused = problem.value?.field === letter.toLowerCase();
  return (
    <span class={classes("control stepper", refused && "refused")} data-symbol={letter}>
      {children ?? <var>{letter}</var>}

      <Entry
        numeric
        aria-label={`${letter}, ${PARAMETERS[letter]}`}
        aria-invalid={refused}
        min={least}
        max={most}
        style={{ "--length": Math.min(String(value).length, 10) }}
        value={String(value)}
        commit={(text) => set(Number(text))}
        onKeyDown={onUpDown(move)}
      />
      <button
        type="button"
        tabIndex={-1}
        aria-label={`Lower ${letter}`}
        disabled={value <= least}
        onClick={() => move(-1)}
      >
        −
      </button>
      <button
        type="button"
        tabIndex={-1}
        aria-label={`Raise ${letter}`}
        disabled={value >= most}
        onClick={() => move(1)}
      >
        +
      </button>
    </span>
  );
}

/** The props are those of the run on the stage. */
export function Parameters(run: Pick<Scene, "q" | "candidates"> & { theta: number }) {
  const shown = settings.value;
  const [g, q, preset] = [degreeOfDraft(), shown.q ?? run.q, presetOf(shown)];
  const set = (key: string) => (value: number) => void reshape({ [key]: value });
  const choosePreset = (name: string) => {
    load(PRESETS[name]);
    // A liar is worth following; failing that, the last server, which never holds plain noise.
    const liar = PRESETS[name]?.faults?.find(({ kind }) => kind === "byzantine");
    look({ pick: null, server: liar?.server ?? PRESETS[name]?.n });
    lookInData({ liars: null, silent: null });
    remark(null);
  };
  return (
    <fieldset class="parameters" aria-label="Parameters">
      <select
        class="control"
        aria-label="Preset"
        value={preset ?? ""}
        onChange={({ currentTarget }) => choosePreset(currentTarget.value)}
      >
        {!preset && <option value="">Your settings</option>}
        {Object.keys(PRESETS).map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
      {COUNTS.map((letter) => {
        const key = letter.toLowerCase() as Lowercase<typeof letter>;
        return <Stepper key={key} letter={letter} value={shown[key]} set={set(key)} />;
      })}
      <Stepper letter="G" value={g} set={(value) => setShape(value, shown.m)} />
      {/* In Your data, these three follow from the data and the function. */}
      {view.value !== "data" && (
        <>
          <Stepper letter="M" value={shown.m} set={(value) => setShape(g, value)} />
          <Stepper letter="q" value={q} set={set("q")} step={(by) => stepField(q, by)}>
            GF
          </Stepper>
          <select
            class="control wanted"
            aria-label="Function to compute"
            value={run.theta}
            onChange={({ currentTarget }) => amend({ theta: Number(currentTarget.value) })}
          >
            {run.candidates.map((terms, i) => (
              <option key={i} value={i + 1}>
                compute {polynomialText(terms)}
              </option>
            ))}
          </select>
        </>
      )}
      <label class="control" title="Server privacy: the user learns nothing but the results">
        <input
          type="checkbox"
          aria-label="Mask, for server privacy"
          checked={shown.serverPrivacy}
          onChange={({ currentTarget }) => amend({ serverPrivacy: currentTarget.checked })}
        />
        Mask
      </label>
      <button
        type="button"
        class="control"
        title="Draw new randomness"
        onClick={() => amend({ seed: freshSeed() })}
      >
        Reseed
      </button>
    </fieldset>
  );
}
