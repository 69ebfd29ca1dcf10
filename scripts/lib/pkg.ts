// Builds pkg/: Rust to wasm, its bindings, then wasm-opt.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { crateLicences } from "./licences.ts";
import { WASM_TARGET, wasmCompiler } from "./rust.ts";
import { isCurrent, pkgIsCurrent, stamp } from "./stamp.js";
import { publicSurface } from "./surface.ts";
import { run, runTool } from "./system.ts";

/** What rustc emits by default; wasm-opt must not add any that an older browser lacks. */
const FEATURES = [
  "bulk-memory",
  "multivalue",
  "mutable-globals",
  "nontrapping-float-to-int",
  "reference-types",
  "sign-ext",
];

/**
 * With the `probe` feature, the module only offers the algebra to tests and benchmarks. With `phone`,
 * it only answers a query.
 */
function buildWasm(folder: string, feature: "wasm" | "probe" | "phone"): void {
  const { cargo, args, env, sysroot, targetFolder } = wasmCompiler();
  // Safari before 17.2 lacks SIMD or gets it wrong, and students' phones may be that old.
  const hasSimd = feature !== "phone";
  // The binary is committed, so it must not name the builder's folders. Our own paths are relative.
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const remaps = [`${sysroot}=rust`, `${cargoHome}=cargo`];
  const flags = [...remaps, ...registryRemaps(cargoHome)].map((to) => `--remap-path-prefix=${to}`);
  const build = `build --locked --lib --features ${feature} --profile wasm --target ${WASM_TARGET}`;
  run(cargo, [...build.split(" "), "--target-dir", targetFolder, ...args], {
    ...env,
    CARGO_ENCODED_RUSTFLAGS: (hasSimd ? ["-Ctarget-feature=+simd128", ...flags] : flags).join(
      "\x1f",
    ),
  });

  const compiled = join(targetFolder, WASM_TARGET, "wasm", "sppc.wasm");
  run("cargo", ["run", "--locked", "--quiet", "-p", "sppc-bindgen", "--", compiled, folder]);
  rmSync(`${folder}/sppc_bg.wasm.d.ts`, { force: true });
  const wasm = `${folder}/sppc_bg.wasm`;
  const enable = (hasSimd ? [...FEATURES, "simd"] : FEATURES).map((one) => `--enable-${one}`);
  runTool("binaryen/bin/wasm-opt", ["-O3", "--strip-debug", ...enable, wasm, "-o", wasm]);
}

/** Node cannot fetch a file, and a bundler would leave one behind, so this entry holds the wasm. */
const nodeEntry = (wasm: Buffer) => `import { gunzipSync } from "node:zlib";
import { initSync } from "./sppc.js";

export * from "./sppc.js";
export { default } from "./sppc.js";

const packed = "${gzipSync(wasm, { level: 9 }).toString("base64")}";
initSync({ module: gunzipSync(Buffer.from(packed, "base64")) });
`;

export function buildPkg(): void {
  buildWasm("pkg/phone", "phone");
  buildWasm("pkg", "wasm");
  const [bindings, bindingTypes] = ["js", "d.ts"].map((kind) =>
    readFileSync(`pkg/sppc.${kind}`, "utf8"),
  ) as [string, string];
  writeFileSync("pkg/internal.js", bindings.replace("./sppc.d.ts", "./internal.d.ts"));
  writeFileSync("pkg/internal.d.ts", bindingTypes);
  const { types, module } = publicSurface(bindingTypes);
  writeFileSync("pkg/sppc.js", module);
  writeFileSync("pkg/sppc.d.ts", types);
  writeFileSync("pkg/node.js", nodeEntry(readFileSync("pkg/sppc_bg.wasm")));
  writeFileSync("pkg/licences.md", crateLicences());
  stamp("pkg");
}

/** Cargo names a registry's folder after its host, and makes it on the first download. */
function registryRemaps(cargoHome: string): string[] {
  run("cargo", ["fetch", "--locked", "--quiet"]);
  const sources = join(cargoHome, "registry", "src");
  const registries = existsSync(sources) ? readdirSync(sources) : [];
  return registries.map((name) => `${join(sources, name)}=crates`);
}

export function ensurePkg(): void {
  if (pkgIsCurrent()) return;
  console.log("pkg/ does not match the Rust sources; rebuilding it.");
  buildPkg();
}

interface Probe {
  checkFastPaths(): number;
  multiplyAdd(rows: number, depth: number, width: number, times: number): number;
  repeat(name: string, q: number, size: number, fast: boolean, times: number): number;
}

/** Builds and starts the module of `src/algebra/probe`. */
export async function loadProbe(): Promise<Probe> {
  const folder = "target/probe";
  if (!isCurrent(folder)) {
    buildWasm(folder, "probe");
    // The folder may lie outside the checkout, and so outside our package.json.
    writeFileSync(`${folder}/package.json`, '{ "type": "module" }');
    stamp(folder);
  }
  const probe = await import(pathToFileURL(`${folder}/sppc.js`).href);
  probe.initSync({ module: readFileSync(`${folder}/sppc_bg.wasm`) });
  return probe;
}
