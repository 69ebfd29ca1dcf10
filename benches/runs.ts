// Whole runs and audits.
import { spawnSync } from "node:child_process";
import { audit, run, runScheme, type Scenario, type SchemeId } from "../pkg/sppc.js";
import { ensureCargo } from "../scripts/lib/rust.ts";
import { stop } from "../scripts/lib/system.ts";
import { span } from "../www/core/helpers/lists.ts";
import { EXAMPLE } from "../www/core/scenario/presets.ts";
import { inTurns, report, timed, versus } from "./timing.ts";

const NATIVE_RUNS = 2000;

/** Each sample has a formula of its own, so that none finds its expansion ready. */
function benchFormulas(): void {
  const sum = span(1, 16)
    .map((i) => `x${i}`)
    .join("+");
  const sample = (n: number, formula: string) =>
    timed(() =>
      run({ ...EXAMPLE, n, m: 16, q: undefined, candidates: [formula], theta: 1, faults: [] }),
    );
  for (const [n, count] of [
    [64, 31],
    [1024, 3],
  ] as const) {
    let constant = 0;
    const { long, short } = inTurns(count, {
      long: () => sample(n, `(${sum})^4 + ${++constant}`),
      short: () => sample(n, `x1^4 + ${constant}`),
    });
    versus(`run, (x1+…+x16)^4, N = ${n}`, long, "x1^4", short);
  }
}

async function benchScheme(id: SchemeId, where: string, scenario: Scenario): Promise<void> {
  if (runScheme(id, scenario).verdict !== "correct") stop(`${id} gave a wrong result.`);
  await report(`runScheme ${id}, ${where}`, 500, () => timed(() => runScheme(id, scenario)));
}

export async function benchRuns(): Promise<void> {
  for (const _ of span(1, 500)) run(EXAMPLE);
  await report("run, the example, wasm", 2000, () => timed(() => run(EXAMPLE)));

  for (const id of ["sppc", "raviv-karpuk", "download-all"] as const)
    await benchScheme(id, "the example", EXAMPLE);
  // These three cover no X, B or U, so they get the nearest setting.
  const plain = { ...EXAMPLE, x: 0, t: 1, b: 0, u: 0, faults: [] };
  for (const id of ["karpuk", "obead", "obead-systematic"] as const)
    await benchScheme(id, "X = B = U = 0", plain);

  const all = span(1, EXAMPLE.n);
  await report("audit, all 21 servers, wasm", 2000, () => timed(() => audit(EXAMPLE, all)));

  const faults = span(1, 64).map((i) => ({ server: 16 * i, kind: "byzantine" as const }));
  const large = { ...EXAMPLE, n: 1024, k: 256, x: 32, t: 64, b: 64, u: 2, q: 65537, faults };
  await report("run, N = 1,024, wasm", 15, () => timed(() => run(large)));

  benchFormulas();

  ensureCargo();
  const build = spawnSync("cargo", "build --locked --quiet --release --example run".split(" "));
  if (build.status !== 0) stop(String(build.stderr));
  const input = `${JSON.stringify(EXAMPLE)}\n`.repeat(NATIVE_RUNS);
  const batch = () =>
    spawnSync("target/release/examples/run", { input, stdio: ["pipe", "ignore"] });
  await report("run, the example, native", 10, () => timed(batch) / NATIVE_RUNS);
}
