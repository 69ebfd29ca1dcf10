// Ties pkg/ to the Rust it was built from. Needs only Node, so it runs on a bare clone.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const STAMP = "inputs.sha256";
const BINDINGS = ["sppc.js", "sppc.d.ts", "sppc_bg.wasm"];
const OUTPUTS = [
  ...BINDINGS.flatMap((name) => [name, `phone/${name}`]),
  ...["internal.js", "internal.d.ts", "node.js", "licences.md"],
];

/** @param {string[]} paths text files; their line ends do not count */
export function hashFiles(paths) {
  const hash = createHash("sha256");
  for (const path of paths) {
    hash.update(`${path}\0${readFileSync(path, "utf8").replaceAll("\r\n", "\n")}\0`);
  }
  return hash.digest("hex");
}

function inputsHash() {
  const sources = ["src", "tools"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(rs|toml)$/.test(name))
      .map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
  );
  const builders = ["scripts/lib/pkg.ts", "scripts/lib/surface.ts"];
  return hashFiles(["Cargo.toml", "Cargo.lock", ...builders, ...sources.sort()]);
}

/** @param {string} folder a build's */
export function isCurrent(folder) {
  const path = `${folder}/${STAMP}`;
  return existsSync(path) && readFileSync(path, "utf8").trim() === inputsHash();
}

export const pkgIsCurrent = () =>
  OUTPUTS.every((name) => existsSync(`pkg/${name}`)) && isCurrent("pkg");

/** @param {string} folder a build's */
export function stamp(folder) {
  writeFileSync(`${folder}/${STAMP}`, `${inputsHash()}\n`);
}
