// The quick check: Biome, tsc, and the tests that need neither a browser nor cargo.
import { readdirSync } from "node:fs";
import { ensurePkg } from "./lib/pkg.ts";
import { run, runTool } from "./lib/system.ts";

const FOLDERS = ["structure", "story", "paper", "assumptions", "exercises", "class", "data"];

ensurePkg();
runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
runTool("typescript/bin/tsc", []);
const files = FOLDERS.flatMap((folder) =>
  readdirSync(`tests/${folder}`).map((name) => `tests/${folder}/${name}`),
);
run(process.execPath, [
  "--import=tsx",
  "--test",
  "--test-reporter=dot",
  "--test-concurrency=2",
  ...files,
  "tests/docs/references.test.js",
]);
console.log("The quick check found nothing.");
