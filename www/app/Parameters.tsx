// The bar of controls that edit the scenario's parameters.
import type { ComponentChildren } from "preact";
import { moveCursor } from "../core/cursor.ts";
import { limits } from "../core/engine/limits.ts";
import { clamp } from "../core/helpers/lists.ts";
import { typedNumber } from "../core/helpers/numerals.ts";
import { inputError, remark } from "../core/notices.ts";
import { setShape } from "../core/scenario/candidates.ts";
import {
  amend,
  degreeOfDraft,
  freshSeed,
  load,
  reshape,
  stepField,
} from "../core/scenario/edits.ts";
import { problem, settings } from "../core/scenario/history.ts";
import { PRESETS, presetOf } from "../core/scenario/presets.ts";
import { currentView, views } from "../core/views.ts";
import { Stepper } from "../kit/controls/Stepper.tsx";
import type { Moment } from "../kit/moment/moment.ts";
import { PARAMETERS } from "../kit/typesetting/meanings.ts";
import { polynomialText } from "../kit/typesetting/notation.ts";

const COUNTS = ["N", "K", "X", "T", "B", "U"] as const;

interface ParameterProps {
  letter: keyof typeof PARAMETERS;
  value: number;
  set(value: number): boolean | undefined;
  /** Moves the value up or down. By default it moves to the next whole number in range. */
  step?(by: 1 | -1): void;
  children?: ComponentChildren;
}

function Parameter({ letter, value, set, step, children }: ParameterProps) {
  const [least, most] = limits().ranges[letter.toLowerCase() as Lowercase<typeof letter>];
  const move = step ?? ((by) => set(clamp(Math.round(value) + by, least, most)));
  const commit = (text: string) => {
    const number = typedNumber(text);
    if (number !== undefined) return set(number);
    inputError.value = `“${text}” is not a number. Type ${letter} as a whole number, such as ${value}.`;
    return false;
  };
  return (
    <Stepper
      name={`${letter}, ${PARAMETERS[letter]}`}
      subject={letter}
      symbol={letter}
      digits={Math.min(String(value).length, 10)}
      isRefused={problem.value?.field === letter.toLowerCase()}
      commit={commit}
      value={value}
      least={least}
      most={most}
      move={move}
    >
      {children ?? <var translate={false}>{letter}</var>}
    </Stepper>
  );
}

/** The props are those of the run on the stage. */
export function Parameters(run: Pick<Moment, "q" | "candidates"> & { theta: number }) {
  const shown = settings.value;
  const [g, q, preset] = [degreeOfDraft(), shown.q ?? run.q, presetOf(shown)];
  const set = (key: string) => (value: number) => void reshape({ [key]: value });
  const choosePreset = (name: string) => {
    load(PRESETS[name]);
    // A liar is worth following; failing that, the last server, which never holds plain noise.
    const liar = PRESETS[name]?.faults?.find(({ kind }) => kind === "byzantine");
    moveCursor({ pick: null, server: liar?.server ?? PRESETS[name]?.n });
    for (const view of views) view.onPreset?.(name);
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
        return <Parameter key={key} letter={letter} value={shown[key]} set={set(key)} />;
      })}
      <Parameter letter="G" value={g} set={(value) => setShape(value, shown.m)} />
      {!currentView.value.hasOwnFiles && (
        <>
          <Parameter letter="M" value={shown.m} set={(value) => setShape(g, value)} />
          <Parameter letter="q" value={q} set={set("q")} step={(by) => stepField(q, by)}>
            GF
          </Parameter>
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
