// What the cursor and the scenario ask of a run on data.

import { computed } from "@preact/signals";
import type { Fault, Scenario } from "../../../pkg/internal.js";
import { mostOf } from "../../core/engine/limits.ts";
import { span } from "../../core/helpers/lists.ts";
import type { Conduct } from "../../core/scenario/faults.ts";
import { runnable } from "../../core/scenario/history.ts";
import type { DataState } from "./descriptor.ts";
import { dataView } from "./descriptor.ts";

/** The servers that misbehave, in every round: at first, those of the scenario's round 1. */
const faulty = computed(() => {
  const { liars, silent } = dataView.now();
  const first = (runnable.value.faults ?? []).filter(({ round }) => (round ?? 1) === 1);
  const inScenario = (kind: Conduct) => first.filter((f) => f.kind === kind).map((f) => f.server);
  const valid = (servers: number[]) => new Set(servers.filter((s) => s >= 1 && s <= mostOf("n")));
  return {
    liars: valid(liars ?? inScenario("byzantine")),
    silent: valid(silent ?? inScenario("silent")),
  };
});

export const conductOf = (server: number): Conduct =>
  faulty.value.liars.has(server)
    ? "byzantine"
    : faulty.value.silent.has(server)
      ? "silent"
      : "honest";

export function flip(server: number): void {
  const was = conductOf(server);
  const changed = (servers: Set<number>, joins: boolean) =>
    [...servers].filter((other) => other !== server).concat(joins ? [server] : []);
  const { liars, silent } = faulty.value;
  dataView.change({
    liars: changed(liars, was === "honest"),
    silent: changed(silent, was === "byzantine"),
  });
}

export const dataScenario = computed<Scenario>(() => {
  const { liars, silent } = faulty.value;
  const faults = [...new Set([...liars, ...silent])].map(
    (server): Fault => ({ server, kind: liars.has(server) ? "byzantine" : "silent" }),
  );
  return { ...runnable.value, files: undefined, points: undefined, faults };
});

/** A blend gives x1 its percentage, and shares the rest among the other pictures. */
export function pictureFormula({ recipe, percent, typed }: DataState, count: number): string {
  if (recipe !== "blend") return { difference: "x1 - x2", product: "x1*x2", typed }[recipe];
  const part = (i: number) => Math.round(((100 - percent) * i) / (count - 1));
  const weights = [percent, ...span(1, count - 1).map((i) => part(i) - part(i - 1))];
  return weights.map((weight, i) => `${weight / 100}*x${i + 1}`).join(" + ");
}
