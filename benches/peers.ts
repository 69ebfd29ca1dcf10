// Sets up the native programs that the wasm is measured against, and runs them.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { installPackages, onPath, output, run, stop } from "../scripts/lib/system.ts";

const FOLDER = "target/peers";
const [GAO, PYTHON] = [`${FOLDER}/gao`, `${FOLDER}/python/bin/python`];

/** Returns the peers' versions. */
export function ensurePeers(): string {
  mkdirSync(FOLDER, { recursive: true });
  const flint = () => output("sh", ["-c", "echo '#include <flint/flint.h>' | cc -E -dM -"]);
  if (!flint()) installPackages(["libflint-dev", "gcc"], "Install FLINT 2.9 and a C compiler.");
  run("cc", ["-O2", "benches/peers/gao.c", "-o", GAO, "-lflint", "-lgmp"]);

  const numpy = () => output(PYTHON, ["-c", "import numpy; print(numpy.__version__)"]);
  if (!existsSync(PYTHON) || !numpy()) {
    if (!onPath("python3") || output("python3", ["-c", "import ensurepip"]) === undefined)
      installPackages(["python3-venv"], "Install Python 3.");
    run("python3", ["-m", "venv", `${FOLDER}/python`]);
    run(PYTHON, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "numpy"]);
  }
  return `FLINT ${flint()?.match(/FLINT_VERSION "(.*)"/)?.[1]}, NumPy ${numpy()}`;
}

/** The numbers on each line that a peer prints. */
function ask(program: string, args: string[], input?: string): number[][] {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };
  const { status, stdout, stderr } = spawnSync(program, args, { input, env, maxBuffer: 1e9 });
  if (status !== 0) stop(`${program} failed.\n${stderr}`);
  return String(stdout)
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number));
}

export const flint = (lines: (number | null)[][]): number[][] =>
  ask(GAO, [], lines.map((line) => line.join(" ")).join("\n"));

export const numpy = (values: number, repeats: number): number[] =>
  ask(PYTHON, ["benches/peers/bulk.py", `${values}`, `${repeats}`]).flat();
