// Every test: `npm test`. With paths, only those Node test files.
import { readdirSync } from "node:fs";
import "./build.ts";
import { ensureChromium, ensureOtherEngines } from "./lib/browsers.ts";
import { ensureCargo } from "./lib/rust.ts";
import { installPackages, onPath, run } from "./lib/system.ts";

const chosen = process.argv.slice(2);
const allEngines = process.env.ENGINES === "all";

ensureCargo();
ensureChromium();
if (!onPath("git")) installPackages(["git"], "Install git.");
if (!onPath("pdflatex")) installPackages(["texlive-latex-base"], "Install TeX Live, for pdflatex.");
if (!onPath("pdftotext")) installPackages(["poppler-utils"], "Install Poppler, for pdftotext.");
if (allEngines) ensureOtherEngines();
if (chosen.length === 0) run("cargo", ["test", "--locked", "--quiet"]);

const files = readdirSync("tests", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.js"))
  .map((name) => `tests/${name}`);
const options = ["--import=tsx", "--test", "--test-reporter=spec", "--test-concurrency=2"];
run(process.execPath, [...options, ...(chosen.length > 0 ? chosen : files)]);
