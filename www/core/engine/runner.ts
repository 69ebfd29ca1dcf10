// On either thread, answers requests for views of a run that it keeps, or for a run in full.
import {
  _Stage,
  _transcript,
  type Attack,
  type Closeup,
  type Finding,
  type Focus,
  type Overview,
  type Scenario,
} from "../../../pkg/internal.js";
import { isRefusal } from "./refused.ts";

export interface Request {
  scenario: Scenario;
  focus: Focus;
  attack?: Attack;
}

export interface Reply {
  overview: Overview;
  view: Closeup;
  finding?: Finding;
}

/** Scenarios that differ only in their faults or their names share one run. */
export const runKey = (scenario: Scenario) =>
  JSON.stringify({ ...scenario, faults: [], names: undefined });

/** Names the liars' map that a request needs, if any. A map takes thousands of decodings. */
export const mapKey = ({ attack, focus }: Request): string | undefined =>
  attack && ["random", "value", "coordinated"].includes(attack.kind)
    ? JSON.stringify([attack, focus.round])
    : undefined;

export function runner(progress: (done: number) => void): (request: Request) => Reply {
  let run: { key: string; stage: _Stage; overview: Overview } | undefined;
  let found: { key: string; finding: Finding } | undefined;
  return (request) => {
    const { scenario, focus, attack } = request;
    const key = runKey(scenario);
    if (run?.key !== key) {
      run?.stage.free();
      run = found = undefined;
      const stage = new _Stage({ ...scenario, faults: [] }, progress);
      run = { key, stage, overview: stage.overview() };
    }
    const asked = mapKey(request) ?? JSON.stringify([attack, focus]);
    if (attack && found?.key !== asked)
      found = { key: asked, finding: run.stage.attack(attack, focus) };
    const view = run.stage.view(scenario.faults ?? [], focus);
    return { overview: run.overview, view, finding: attack && found?.finding };
  };
}

export function transcriber(progress: (done: number) => void) {
  return ({ transcribe }: { transcribe: Scenario }): { json: Blob } | { refusal: string } => {
    try {
      return { json: _transcript(transcribe, progress) };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return { refusal: error.message };
    }
  };
}
