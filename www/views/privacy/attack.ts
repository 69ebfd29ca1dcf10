// The experiment that the Privacy view needs run, as a function of the scenario and the cursor.

import type { Attack, Scenario } from "../../../pkg/internal.js";
import type { Cursor } from "../../core/cursor.ts";
import { spread } from "../../core/scenario/faults.ts";
import { choiceIn, heistOf } from "./assumptions/choice.ts";
import { privacyView } from "./descriptor.ts";

export function attackOf(scenario: Scenario, at: Cursor): Attack | undefined {
  const privacy = privacyView.of(at);
  const servers = (allowed: number) =>
    privacy.coalition
      ? [...new Set(privacy.coalition)].filter((server) => server >= 1 && server <= scenario.n)
      : spread(scenario.n, allowed);
  const proves = privacy.shows === "proof";
  switch (privacy.experiment) {
    case "data":
      return { kind: "data", servers: servers(scenario.x), other: privacy.otherData, proves };
    case "function":
      return { kind: "function", servers: servers(scenario.t), proves };
    case "user":
      return { kind: "user", other: privacy.otherRow === at.row ? privacy.otherFiles : [] };
    case "liars":
      return { kind: privacy.strategy, value: privacy.lie };
    case "assumptions": {
      const choice = choiceIn(scenario, at);
      return choice.isOwn ? heistOf(choice) : undefined;
    }
    default:
      return undefined;
  }
}

export const coalitionIn = (attack?: Attack): number[] =>
  attack && "servers" in attack ? attack.servers : [];
