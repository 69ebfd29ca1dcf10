// Keeps one run in wasm memory and answers requests for views of it, on either thread.
import { _Stage, type Focus, type Overview, type Scenario, type View } from "../../pkg/sppc.js";

export interface Request {
  scenario: Scenario;
  focus: Focus;
}

export interface Reply {
  overview: Overview;
  view: View;
}

/** Scenarios that differ only in their faults share one run. */
export const runKey = (scenario: Scenario) => JSON.stringify({ ...scenario, faults: [] });

export function runner(progress: (done: number) => void): (request: Request) => Reply {
  let run: { key: string; stage: _Stage; overview: Overview } | undefined;
  return ({ scenario, focus }) => {
    const key = runKey(scenario);
    if (run?.key !== key) {
      run?.stage.free();
      run = undefined;
      const stage = new _Stage({ ...scenario, faults: [] }, progress);
      run = { key, stage, overview: stage.overview() };
    }
    return { overview: run.overview, view: run.stage.view(scenario.faults ?? [], focus) };
  };
}
