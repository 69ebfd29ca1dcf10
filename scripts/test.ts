// `npm test` runs the everyday tests; `npm test -- all`, every one; `npm test -- <files>`, those.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";
import "./build.ts";
import { ensureChromium, ensureLightChromium, ensureOtherEngines } from "./lib/browsers.ts";
import { ensureCargo } from "./lib/rust.ts";
import { installPackages, onPath, output, run, stop } from "./lib/system.ts";

const chosen = process.argv.slice(2).filter((word) => word !== "all");
const isAll = process.argv.includes("all") || process.env.ENGINES === "all" || chosen.length > 0;

const everything = readdirSync("tests", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.js"))
  .map((name) => `tests/${name.replaceAll("\\", "/")}`);
const files =
  chosen.length > 0 ? chosen : everything.filter((file) => isAll || !file.startsWith("tests/ci/"));
const includes = (name: string) => files.some((file) => file.endsWith(`${name}.test.js`));

ensureCargo();
ensureLightChromium();
if (!onPath("pdftotext")) installPackages(["poppler-utils"], "Install Poppler, for pdftotext.");
if (includes("install") && !onPath("git")) installPackages(["git"], "Install git.");
if (includes("latex") && !onPath("pdflatex")) {
  installPackages(["texlive-latex-base"], "Install TeX Live, for pdflatex.");
}
if (includes("beamer") && !output("kpsewhich", ["beamer.cls", "pgfmath.sty"])) {
  installPackages(
    ["texlive-latex-recommended", "texlive-pictures"],
    "Install TeX Live, with beamer and pdfpages.",
  );
}
if (includes("engines")) {
  ensureChromium();
  ensureOtherEngines();
}

// Beside the Node tests, since the longest Rust test takes one core. Its report comes after theirs.
const rust =
  chosen.length === 0 &&
  promisify(execFile)("cargo", ["test", "--locked", "--quiet"]).then(
    ({ stdout }) => console.log(stdout),
    ({ stdout, stderr }) => stop(`${stdout}${stderr}Failed: cargo test`),
  );

// One more than the cores, since a page test often waits for a frame.
const concurrency = `--test-concurrency=${Math.min(availableParallelism() + 1, 8)}`;
run(process.execPath, ["--import=tsx", "--test", "--test-reporter=spec", concurrency, ...files], {
  ALL_TESTS: isAll ? "1" : "",
});
await rust;
