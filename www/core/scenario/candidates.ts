// Changes G or M. The page's own candidates follow them, and those that the reader typed stay.
import { _budget, type Scenario } from "../../../pkg/internal.js";
import { limits } from "../engine/limits.ts";
import { attempt } from "../helpers/attempt.ts";
import { inputError, note, remark } from "../notices.ts";
import { bareOf, degreeOfDraft, reshape } from "./edits.ts";
import { draft, problem } from "./history.ts";
import { defaultCandidates } from "./presets.ts";

/** It is 0 for a constant, and for a formula with a mistake in it. */
function degreeOf(candidate: string, scenario: Scenario): number {
  const [, m] = limits().ranges.m;
  // Only with one file may it be called x. Otherwise the most files leave no variable unknown.
  const degreeIn = (m: number) =>
    attempt(() => _budget({ ...bareOf(scenario), m, candidates: [candidate] }).g);
  return degreeIn(scenario.m) ?? degreeIn(m) ?? 0;
}

/** For each candidate, its place among the page's own for this G and M, or −1 if it was typed. */
function standardPlaces({ candidates, m }: Scenario, g: number): number[] {
  const standard = defaultCandidates(g, m);
  // The first of them is added at the end where nothing else has degree G.
  const isAdded = (i: number) => i > 0 && i === candidates.length - 1;
  return candidates.map((text, i) =>
    text === standard[i] ? i : text === standard[0] && isAdded(i) ? 0 : -1,
  );
}

function keepTyped(places: number[], g: number, m: number): boolean {
  const before = draft.value;
  const tooHigh = before.candidates.findIndex(
    (text, i) => places[i] === -1 && degreeOf(text, before) > g,
  );
  if (tooHigh >= 0) {
    inputError.value = `Candidate ${tooHigh + 1}, “${before.candidates[tooHigh]}”, has a degree above ${g}, so G stays as it is. Change or remove that candidate first, in Protocol’s Files step.`;
    return false;
  }
  const standard = defaultCandidates(g, m);
  const followed = before.candidates.map((text, i) =>
    places[i] === -1 ? text : standard[places[i] ?? 0],
  );
  const candidates = followed.filter((text) => text !== undefined);
  const theta = followed.slice(0, before.theta).filter((text) => text !== undefined).length || 1;
  const reachesG = candidates.some((text) => degreeOf(text, { ...before, m }) === g);
  const added = reachesG ? [] : standard.slice(0, 1);
  reshape({ m, theta, candidates: [...candidates, ...added] });
  // A candidate that uses a file beyond M is kept too, and the refusal points at it.
  if (problem.value?.candidate) return true;
  const news = `Typed candidates stay${reachesG ? "" : `, and ${added[0]} joins them for G = ${g}`}.`;
  remark([note.value, news].filter(Boolean).join(" "));
  return true;
}

/** Returns false, and says why, if nothing can change. */
export function setShape(g: number, m: number): boolean {
  for (const [key, value] of [
    ["g", g],
    ["m", m],
  ] as const) {
    const [least, most] = limits().ranges[key];
    if (Number.isInteger(value) && value >= least && value <= most) continue;
    inputError.value = `${key.toUpperCase()} must be a whole number from ${least} to ${most}.`;
    return false;
  }
  if (g === degreeOfDraft() && m === draft.value.m) return true;
  const places = standardPlaces(draft.value, degreeOfDraft());
  if (places.includes(-1)) return keepTyped(places, g, m);
  reshape({ m, candidates: defaultCandidates(g, m) });
  return true;
}
