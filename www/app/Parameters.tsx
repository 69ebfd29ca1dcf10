// The bar of controls that edit the scenario's parameters.
import type { ComponentChildren } from "preact";
import { limits } from "../core/engine/limits.ts";
import { clamp } from "../core/helpers/lists.ts";
import { typedNumber } from "../core/helpers/numerals.ts";
import { inputError } from "../core/notices.ts";
import { setShape } from "../core/scenario/candidates.ts";
import { amend, degreeOfDraft, freshSeed, reshape, stepField } from "../core/scenario/edits.ts";
import { problem, settings } from "../core/scenario/history.ts";
import { currentView } from "../core/views.ts";
import { Stepper } from "../kit/controls/Stepper.tsx";
import type { Moment } from "../kit/moment/moment.ts";
import { functionText } from "../kit/moment/names.ts";
import { IN_BRIEF, PARAMETERS } from "../kit/typesetting/meanings.ts";
import { Presets } from "./Presets.tsx";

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

type Props = Pick<Moment, "q" | "candidates"> & { theta: number };

function Wanted({ candidates, theta }: Props) {
  return (
    <select
      class="control wanted"
      aria-label="Function to compute"
      value={theta}
      onChange={({ currentTarget }) => amend({ theta: Number(currentTarget.value) })}
    >
      {candidates.map((terms, i) => (
        <option key={i} value={i + 1}>
          compute {functionText(settings.value, terms)}
        </option>
      ))}
    </select>
  );
}

/** The props are those of the run on the stage. */
export function Parameters(run: Props) {
  const shown = settings.value;
  const [g, q] = [degreeOfDraft(), shown.q ?? run.q];
  const set = (key: string) => (value: number) => void reshape({ [key]: value });
  const counts = COUNTS.map((letter) => {
    const key = letter.toLowerCase() as Lowercase<typeof letter>;
    return <Parameter key={letter} letter={letter} value={shown[key]} set={set(key)} />;
  });
  const field = (
    <Parameter key="q" letter="q" value={q} set={set("q")} step={(by) => stepField(q, by)}>
      GF
    </Parameter>
  );
  const few = currentView.value.fewParameters?.();
  if (few) {
    return (
      <fieldset class="parameters few" aria-label="Parameters">
        <Wanted {...run} />
        {few.map((letter) => (
          <div key={letter}>
            {[...counts, field].find(({ key }) => key === letter)}
            <span aria-hidden="true">{IN_BRIEF[letter as keyof typeof IN_BRIEF]}</span>
          </div>
        ))}
      </fieldset>
    );
  }
  return (
    <fieldset class="parameters" aria-label="Parameters">
      <Presets />
      {counts}
      <Parameter letter="G" value={g} set={(value) => setShape(value, shown.m)} />
      {!currentView.value.hasOwnFiles && (
        <>
          <Parameter letter="M" value={shown.m} set={(value) => setShape(g, value)} />
          {field}
          <Wanted {...run} />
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
