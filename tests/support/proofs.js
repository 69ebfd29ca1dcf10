// The steps that Privacy shows for a proof, with no browser.
import "./api.js";
import { focusOf, START } from "../../www/core/cursor.ts";
import { runner } from "../../www/core/engine/runner.ts";
import { momentAt } from "../../www/kit/moment/moment.ts";
import { stepsAgainst, theData, theFunction } from "../../www/views/privacy/proof/coalition.ts";
import { texOf } from "../../www/views/privacy/proof/step.ts";
import { stepsAgainstUser } from "../../www/views/privacy/proof/user.ts";

const withTex = (step) => ({ ...step, tex: texOf(step) });
const engine = runner(() => {});

export function proofOf(scenario, focus, kind, servers) {
  const moment = momentAt(scenario, focus);
  const attack = { kind, servers, other: [], proves: true };
  const { proof, user } = engine({
    scenario,
    focus: focusOf({ ...START, ...focus }),
    attack,
  }).finding;
  if (user) return { moment, steps: stepsAgainstUser(moment, user).map(withTex) };
  const subject = kind === "data" ? theData(moment) : theFunction(moment, ["another", 1]);
  return { moment, proof, steps: stepsAgainst(moment, servers, proof, subject).map(withTex) };
}
