// Prints the figures in docs/speed.md.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { click, opening, viewport } from "../benches/stage.ts";
import { audit, initSync, run } from "../pkg/sppc.js";
import { span } from "../www/common/lists.ts";
import { PHASES, START } from "../www/state/cursor.ts";
import { EXAMPLE, PRESETS } from "../www/state/presets.ts";
import "./build.ts";
import { ensureChromium, launchChromium } from "./lib/browsers.ts";
import { linkTo, visit } from "./lib/page.ts";
import { ensureCargo } from "./lib/rust.ts";
import { stop } from "./lib/system.ts";

async function report(
  name: string,
  count: number,
  sample: (i: number) => number | Promise<number>,
) {
  const times: number[] = [];
  for (const i of span(1, count)) times.push(await sample(i));
  times.sort((a, b) => a - b);
  const [median, high] = [0.5, 0.9].map((part) => times[Math.floor(part * count)]?.toFixed(2));
  console.log(`${name.padEnd(40)} median ${median} ms, 90th percentile ${high} ms, of ${count}`);
}

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

ensureCargo();
ensureChromium();
const browser = await launchChromium();
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, Chromium ${browser.version()}`,
);

initSync({ module: readFileSync("pkg/sppc_bg.wasm") });
for (const _ of span(1, 500)) run(EXAMPLE);
await report("run, the example, wasm", 2000, () => timed(() => run(EXAMPLE)));

const all = span(1, EXAMPLE.n);
await report("audit, all 21 servers, wasm", 2000, () => timed(() => audit(EXAMPLE, all)));

const NATIVE_RUNS = 2000;
const build = spawnSync("cargo", "build --locked --quiet --release --example run".split(" "));
if (build.status !== 0) stop(String(build.stderr));
const input = `${JSON.stringify(EXAMPLE)}\n`.repeat(NATIVE_RUNS);
const batch = () => spawnSync("target/release/examples/run", { input, stdio: ["pipe", "ignore"] });
await report("run, the example, native", 10, () => timed(batch) / NATIVE_RUNS);

await report("open the file", 15, () => opening(browser, ".server"));
await report("open an empty page", 15, () => opening(browser, "p", "data:text/html,<p>Hello"));

for (const [scenario, phase, count] of [
  ...PHASES.map((phase) => [EXAMPLE, phase, 60] as const),
  [PRESETS["200 servers"] ?? EXAMPLE, "decode", 15],
  [{ ...EXAMPLE, n: 1024, q: undefined }, "decode", 9],
] as const) {
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(0);
  await visit(page, linkTo({ phase }, scenario));
  // Three clicks take a server through every state.
  const name = `click a server, N = ${scenario.n}, ${phase}`;
  await report(name, count, (i) => click(page, Math.ceil(i / 3)));
  await page.close();
}
for (const experiment of ["data", "function"] as const) {
  const page = await browser.newPage({ viewport });
  await visit(page, linkTo({ view: "privacy", privacy: { ...START.privacy, experiment } }));
  // Eight servers join one by one, then leave.
  await report(`click a server, attack on the ${experiment}`, 64, (i) => click(page, 1 + (i % 8)));
  await page.close();
}
await browser.close();
