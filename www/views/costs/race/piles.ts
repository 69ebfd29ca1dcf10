// A lane's tiles in lines, and a layout in which both lanes' lines are the same size.
import type { Lane, Race } from "../../../../pkg/internal.js";
import { span } from "../../../core/helpers/lists.ts";
import { KINDS, type SymbolTile, tiles } from "./Tiles.tsx";

/** What each round brought, in the order of its legend. */
function roundsOf({ expected, scenario }: Race, { rounds, values }: Lane): SymbolTile[][] {
  const resultAt = (place: number): SymbolTile => {
    const value = values[place] ?? undefined;
    const kind = value === undefined ? "lost" : value === expected[place] ? "result" : "wrong";
    return { kind, value };
  };
  return rounds.map(({ results, unwanted, noise, spare }) => [
    ...results.map(resultAt),
    ...tiles("unwanted", unwanted),
    ...tiles("noise", noise),
    ...tiles(scenario.b + scenario.u > 0 ? "protection" : "unread", spare),
  ]);
}

export interface Piles {
  /** The most that a round of the paper's scheme brought. Longer ones are pooled, and cut to this. */
  length: number;
  lines: [SymbolTile[][], SymbolTile[][]];
}

export function pilesOf(race: Race): Piles {
  const [ours, theirs] = [roundsOf(race, race.lanes[0]), roundsOf(race, race.lanes[1])];
  const length = ours.reduce((most, round) => Math.max(most, round.length), 1);
  if (theirs.every((round) => round.length <= length)) return { length, lines: [ours, theirs] };
  const pooled = theirs.flat();
  const all = KINDS.flatMap((kind) => pooled.filter((tile) => tile.kind === kind));
  const line = (i: number) => all.slice((i - 1) * length, i * length);
  return { length, lines: [ours, span(1, Math.ceil(all.length / length)).map(line)] };
}

/** The gap between lines that stand side by side, measured in tiles. */
export const GAP = 1;

/** The largest tile, up to `most`, and how many lines then stand side by side. */
export function fitted({ length, lines }: Piles, width: number, height: number, most: number) {
  const count = Math.max(lines[0].length, lines[1].length);
  let best = { across: 1, size: 0 };
  for (let across = 1; across <= count; across++) {
    const byWidth = width / (across * (length + GAP) - GAP);
    const size = Math.min(most, byWidth, height / Math.ceil(count / across));
    // A line for each round reads best, so it gives way only to a clear gain.
    if (size > best.size * (best.across === 1 ? 1.25 : 1)) best = { across, size };
    if (byWidth < best.size) break;
  }
  return { ...best, depth: Math.ceil(count / best.across) };
}
