import { signal } from "@preact/signals";
import type { Fault, FaultKind, Scenario } from "../../pkg/internal.js";
import { span } from "../common/lists.ts";
import { amend } from "./edits.ts";
import { good } from "./history.ts";

export type Conduct = FaultKind | "honest";
type Misdeed = Omit<Fault, "server" | "round">;

export const ALL_FAULTS = ["byzantine", "silent"] as const;

/** Whether a change of faults covers every round, or only the current one. */
export const everyRound = signal(false);

export function conductIn(scenario: Scenario, round: number): (server: number) => Conduct {
  const active = (scenario.faults ?? []).filter((fault) => (fault.round ?? round) === round);
  const kinds = new Map(active.map((fault) => [fault.server, fault.kind]));
  return (server) => kinds.get(server) ?? "honest";
}

export interface Seat {
  server: number;
  round: number;
  rounds: number;
}

function setFault({ server, round, rounds }: Seat, misdeed?: Misdeed, gesture?: unknown): void {
  const others = span(1, rounds).filter((other) => other !== round);
  const kept = (good.value.faults ?? []).flatMap((fault) => {
    if (fault.server !== server) return [fault];
    if (everyRound.value || fault.round === round) return [];
    return fault.round ? [fault] : others.map((other) => ({ ...fault, round: other }));
  });
  const added = misdeed
    ? [{ ...misdeed, server, round: everyRound.value ? undefined : round }]
    : [];
  amend({ faults: [...kept, ...added] }, gesture);
}

/** Moves a server on to the next of these faults, and after the last back to honest. */
export function cycle(seat: Seat, kinds: readonly FaultKind[]): void {
  const now = conductIn(good.value, seat.round)(seat.server);
  const kind = kinds[now === "honest" ? 0 : kinds.indexOf(now) + 1];
  setFault(seat, kind && { kind });
}

export function setLie(seat: Seat, value: number, gesture?: unknown): void {
  setFault(seat, { kind: "byzantine", value }, gesture);
}
