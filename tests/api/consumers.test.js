// The package as other projects' compilers and bundlers meet it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { run } from "../support/api.js";
import { scratchFolder } from "../support/files.js";

function project(t, program) {
  const folder = scratchFolder(t);
  for (const path of ["package.json", "pkg"]) {
    cpSync(path, join(folder, "node_modules/sppc", path), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "main.ts"), program);
  return folder;
}

function node(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

const TYPED = `import init, { initSync, run } from "sppc";
const { memory } = initSync({ module: new Uint8Array() });
export const bytes: number = memory.buffer.byteLength;
await init({ module_or_path: "sppc_bg.wasm" });
// @ts-expect-error: the memory is not \`any\`
memory.size;
// @ts-expect-error: an address cannot be read at once
initSync("sppc_bg.wasm");
// @ts-expect-error: a scenario is not \`any\`
run({});
`;
const FETCHING = 'await init({ module_or_path: fetch(new URL("sppc_bg.wasm", "file:")) });';
const IN_BROWSER = `${FETCHING}
export const same: WebAssembly.Memory = memory;
export const back: typeof memory = new WebAssembly.Memory({ initial: 1 });
initSync({ module: new WebAssembly.Module(new ArrayBuffer(0)) });`;

for (const [name, options, more] of [
  ["neither the DOM's nor Node's", { module: "nodenext", lib: ["es2022"], types: [] }, ""],
  ["Node's", { module: "nodenext", lib: ["es2022"], types: ["node"] }, FETCHING],
  ["the DOM's", { module: "preserve", lib: ["es2022", "dom"], types: [] }, IN_BROWSER],
]) {
  test(`the types check beside ${name}`, (t) => {
    const folder = project(t, TYPED + more);
    const typeRoots = [resolve("node_modules/@types")];
    const compilerOptions = { strict: true, skipLibCheck: false, typeRoots, ...options };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    node(folder, resolve("node_modules/typescript/bin/tsc"), "--noEmit");
  });
}

for (const [format, bundle] of [
  ["esm", "bundle.mjs"],
  ["cjs", "bundle.cjs"],
]) {
  test(`a bundle for Node, as ${format}, runs with nothing beside it`, async (t) => {
    const folder = project(
      t,
      `import { run } from "sppc";
      console.log(JSON.stringify(run(${JSON.stringify(EXAMPLE)}).result));`,
    );
    const paths = { absWorkingDir: folder, entryPoints: ["main.ts"], outfile: bundle };
    const { warnings } = await build({ ...paths, bundle: true, platform: "node", format });
    assert.deepEqual(warnings, []);
    rmSync(join(folder, "node_modules"), { recursive: true });
    assert.deepEqual(JSON.parse(node(folder, bundle)), run(EXAMPLE).expected);
  });
}
