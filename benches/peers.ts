// Sets up the native programs that the wasm is measured against, and runs them.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { installPackages, onPath, output, run, stop } from "../scripts/lib/system.ts";

const FOLDER = "target/peers";
const [CONDA, PYTHON] = [resolve(FOLDER, "conda"), `${FOLDER}/python/bin/python`];
/** Debian 12 has only FLINT 2. */
const PACKAGES = ["libflint=3.5", "isa-l=2"];
const PROGRAMS = { gao: "flint", "gao-binary": "flint", "multiply-add": "isal" };

/** Returns the peers' versions. */
export function ensurePeers(): string {
  mkdirSync(FOLDER, { recursive: true });
  if (!existsSync(`${CONDA}/include/isa-l.h`)) {
    if (!onPath("micromamba"))
      stop("FLINT 3 and ISA-L come from conda-forge. Install micromamba, then try again.");
    run("micromamba", ["create", "-qy", "-p", CONDA, "-c", "conda-forge", ...PACKAGES]);
  }
  if (!onPath("cc")) installPackages(["gcc", "libc6-dev"], "Install a C compiler.");
  const flags = ["-O2", `-I${CONDA}/include`, `-L${CONDA}/lib`, `-Wl,-rpath,${CONDA}/lib`];
  for (const [name, library] of Object.entries(PROGRAMS))
    run("cc", [...flags, `benches/peers/${name}.c`, "-o", `${FOLDER}/${name}`, `-l${library}`]);

  const numpy = () => output(PYTHON, ["-c", "import numpy; print(numpy.__version__)"]);
  if (!existsSync(PYTHON) || !numpy()) {
    if (!onPath("python3") || output("python3", ["-c", "import ensurepip"]) === undefined)
      installPackages(["python3-venv"], "Install Python 3.");
    run("python3", ["-m", "venv", `${FOLDER}/python`]);
    run(PYTHON, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "numpy"]);
  }
  const builds = readdirSync(`${CONDA}/conda-meta`).filter((name) => /^(libflint|isa)/.test(name));
  return [...builds.map((name) => name.replace(".json", "")), `NumPy ${numpy()}`].join(", ");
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

export const flint = (q: number, lines: (number | null)[][]): number[][] =>
  ask(
    `${FOLDER}/${q % 2 ? "gao" : "gao-binary"}`,
    [],
    lines.map((line) => line.join(" ")).join("\n"),
  );

export const isal = (shape: number[]): number[] =>
  ask(`${FOLDER}/multiply-add`, shape.map(String)).flat();

export const numpy = (values: number, repeats: number): number[] =>
  ask(PYTHON, ["benches/peers/bulk.py", `${values}`, `${repeats}`]).flat();
