// Faults for both lanes at once, at the first servers, which every scheme listens to.
import type { Fault, FaultKind, Scenario } from "../../../../pkg/internal.js";
import { clamp, span } from "../../../core/helpers/lists.ts";
import { wholeNumber } from "../../../core/helpers/numerals.ts";
import { inputError } from "../../../core/notices.ts";
import { reshape } from "../../../core/scenario/edits.ts";
import { Stepper } from "../../../kit/controls/Stepper.tsx";

const NAMES = { byzantine: "Lying", silent: "Silent" };

/** The number of servers with this fault, in the round that has the most of them. */
function countOf({ faults = [] }: Scenario, kind: FaultKind): number {
  const byRound = new Map<number | undefined, number>();
  for (const { round } of faults.filter((fault) => fault.kind === kind)) {
    byRound.set(round, (byRound.get(round) ?? 0) + 1);
  }
  const always = byRound.get(undefined) ?? 0;
  byRound.delete(undefined);
  return always + Math.max(0, ...byRound.values());
}

export function Faults({ scenario }: { scenario: Scenario }) {
  const { n } = scenario;
  const counts = { byzantine: countOf(scenario, "byzantine"), silent: countOf(scenario, "silent") };
  const set = (kind: FaultKind, count: number) => {
    const [liars, silent] =
      kind === "silent" ? [Math.min(counts.byzantine, n - count), count] : [count, counts.silent];
    const faults = span(1, Math.min(n, liars + silent)).map(
      (server): Fault => ({ server, kind: server <= liars ? "byzantine" : "silent" }),
    );
    reshape({ faults }, scenario);
  };
  const commit = (kind: FaultKind) => (text: string) => {
    const count = wholeNumber(text) ?? n + 1;
    if (count <= n) set(kind, count);
    else inputError.value = `“${text}” is no count of these servers. Type 0 to ${n}.`;
    return count <= n;
  };
  return (["byzantine", "silent"] as const).map((kind) => (
    <Stepper
      key={kind}
      name={`Servers ${NAMES[kind].toLowerCase()}`}
      subject={`the servers ${NAMES[kind].toLowerCase()}`}
      value={counts[kind]}
      least={0}
      most={n}
      digits={String(counts[kind]).length}
      commit={commit(kind)}
      move={(by) => set(kind, clamp(counts[kind] + by, 0, n))}
    >
      {NAMES[kind]}
    </Stepper>
  ));
}
