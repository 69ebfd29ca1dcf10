// Reads and edits the faults of the scenario: who lies, and who stays silent.
import { signal } from "@preact/signals";
import type { Fault, FaultKind, Scenario } from "../../../pkg/internal.js";
import { span } from "../helpers/lists.ts";
import { amend } from "./edits.ts";
import { runnable } from "./history.ts";

export type Conduct = FaultKind | "honest";
type FaultDetails = Omit<Fault, "server" | "round">;

const NEXT_FAULT = { honest: "byzantine", byzantine: "silent", silent: undefined } as const;

/** Whether a change of faults covers every round, or only the current one. */
export const everyRound = signal(false);

export const faultsIn = ({ faults = [] }: Scenario, round: number): Fault[] =>
  faults.filter((fault) => (fault.round ?? round) === round);

export function conductIn(scenario: Scenario, round: number): (server: number) => Conduct {
  const kinds = new Map(faultsIn(scenario, round).map((fault) => [fault.server, fault.kind]));
  return (server) => kinds.get(server) ?? "honest";
}

export interface ServerInRound {
  server: number;
  round: number;
  rounds: number;
}

function setFault(
  { server, round, rounds }: ServerInRound,
  details?: FaultDetails,
  gesture?: unknown,
): void {
  const others = span(1, rounds).filter((other) => other !== round);
  const kept = (runnable.value.faults ?? []).flatMap((fault) => {
    if (fault.server !== server) return [fault];
    if (everyRound.value || fault.round === round) return [];
    return fault.round ? [fault] : others.map((other) => ({ ...fault, round: other }));
  });
  const added = details
    ? [{ ...details, server, round: everyRound.value ? undefined : round }]
    : [];
  amend({ faults: [...kept, ...added] }, gesture);
}

/** Moves a server on from honest to Byzantine, to silent, and back to honest. */
export function cycle(at: ServerInRound): void {
  const kind = NEXT_FAULT[conductIn(runnable.value, at.round)(at.server)];
  setFault(at, kind && { kind });
}

/** What a liar sends, or what it adds to its true answer. */
type Lie = Pick<Fault, "value" | "offset">;

export function setLie(at: ServerInRound, lie: Lie, gesture?: unknown): void {
  setFault(at, { kind: "byzantine", ...lie }, gesture);
}

/** So many of the N servers, evenly apart, since the first few hold only noise. */
export const spread = (n: number, size: number): number[] =>
  span(1, Math.min(size, n)).map((i) => Math.floor((n * i) / (Math.min(size, n) + 1)) + 1);
