// Prints the figures in docs/speed.md: `npm run bench -- [peers] [runs] [page] [climb] [paper] [switches] [lecture] [class] [homework] [sweep] [crossovers]`.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import "./build.ts";

const words = process.argv.slice(2);
const asked = (part: string) =>
  words.includes(part) || (words.length === 0 && part !== "crossovers");

// Only now, since the build may have replaced the package.
const { initSync } = await import("../pkg/sppc.js");
const { memory } = initSync({ module: readFileSync("pkg/sppc_bg.wasm") });
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);

if (asked("peers")) {
  console.log((await import("../benches/peers.ts")).ensurePeers());
  (await import("../benches/bulk.ts")).benchBulk(memory);
  (await import("../benches/decoding.ts")).benchDecoding();
  await (await import("../benches/multiply-add.ts")).benchMultiplyAdd();
}
if (asked("runs")) await (await import("../benches/runs.ts")).benchRuns();
if (asked("page")) await (await import("../benches/page.ts")).benchPage();
// Each of these is a part of the page's benchmark, and can also be timed alone.
if (asked("page") || asked("climb")) await (await import("../benches/page.ts")).benchClimb();
if (asked("page") || asked("paper")) await (await import("../benches/page.ts")).benchPaper();
if (asked("page") || asked("switches")) await (await import("../benches/page.ts")).benchSwitches();
if (asked("page") || asked("lecture")) await (await import("../benches/lecture.ts")).benchLecture();
if (asked("class")) await (await import("../benches/class.ts")).benchClass();
if (asked("homework")) await (await import("../benches/homework.ts")).benchHomework();
if (asked("sweep")) (await import("../benches/sweep.ts")).benchSweep();
if (asked("crossovers")) await (await import("../benches/crossovers.ts")).benchCrossovers();
