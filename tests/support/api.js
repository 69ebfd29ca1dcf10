// The built package, ready to call, and the known answers.
import { readFileSync } from "node:fs";
import { initSync } from "../../pkg/sppc.js";

export const wasmMemory = initSync({ module: readFileSync("pkg/sppc_bg.wasm") }).memory;

export * from "../../pkg/internal.js";

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
export const vector = (name) => readJson(`tests/vectors/${name}.json`);
export const example = vector("paper-example-gf29").scenario;
