// The notices of the crates that are compiled into the wasm.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { WASM_TARGET } from "./rust.ts";
import { output, stop } from "./system.ts";

interface Crate {
  name: string;
  version: string;
  license: string;
  authors: string[];
  manifest_path: string;
  /** Null for our own. */
  source: string | null;
}

function cargo(command: string): string {
  const args = `${command} --locked --features wasm`.split(" ");
  return output("cargo", args) ?? stop(`Failed: cargo ${args.join(" ")}`);
}

/** Where a crate offers a choice, MIT is the short one. */
function noticeOf({ authors, manifest_path }: Crate): string {
  const folder = dirname(manifest_path);
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const file = files.find((one) => /mit/i.test(one)) ?? files.sort()[0];
  // Git would change any CRLF, and a page built from a clone would then differ from ours.
  return file
    ? readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim()
    : `By ${authors.join(", ")}.`;
}

export function crateLicences(): string {
  const used = cargo(`tree --target ${WASM_TARGET} --edges normal,no-proc-macro --prefix none`);
  const names = new Set(used.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const { packages }: { packages: Crate[] } = JSON.parse(cargo("metadata --format-version 1"));
  const notices = packages
    .filter(({ name, version, source }) => source && names.has(`${name} v${version}`))
    .map(
      (crate) => `## ${crate.name} - ${crate.version} (${crate.license})\n\n${noticeOf(crate)}\n`,
    );
  const library = "Rust's standard library is in it too, under MIT OR Apache-2.0.";
  return [`# The crates in the WebAssembly module\n\n${library}\n`, ...notices].join("\n");
}
