// The experiment that the Privacy view needs run, as a function of the scenario and the cursor.
import type { Scenario } from "../../pkg/internal.js";
import { span } from "../common/lists.ts";
import type { Attack } from "../engine/runner.ts";
import type { Cursor } from "./cursor.ts";

/** So many of the N servers, evenly apart, since the first few hold only noise. */
export const spread = (n: number, size: number): number[] =>
  span(1, Math.min(size, n)).map((i) => Math.floor((n * i) / (Math.min(size, n) + 1)) + 1);

export function attackOf(scenario: Scenario, { view, privacy, row }: Cursor): Attack | undefined {
  if (view !== "privacy") return undefined;
  const servers = (allowed: number) =>
    privacy.coalition
      ? [...new Set(privacy.coalition)].filter((server) => server >= 1 && server <= scenario.n)
      : spread(scenario.n, allowed);
  switch (privacy.experiment) {
    case "data":
      return { kind: "data", servers: servers(scenario.x), other: privacy.otherData };
    case "function":
      return { kind: "function", servers: servers(scenario.t) };
    case "user":
      return { kind: "user", other: privacy.otherRow === row ? privacy.otherFiles : [] };
    case "liars":
      return { kind: privacy.strategy, value: privacy.lie };
    default:
      return undefined;
  }
}
