// Finds, or sets up, a Rust compiler for this machine and one for wasm.
import { existsSync } from "node:fs";
import { installPackages, onPath, output } from "./system.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";
const GET_RUST = `Install Rust from https://rustup.rs, then run \`rustup target add ${WASM_TARGET}\`.`;
const DEBIAN_RUSTC = "/usr/bin/rustc";
const DEBIAN_CARGO = "/usr/bin/cargo";

interface WasmCompiler {
  cargo: string;
  args: string[];
  env: NodeJS.ProcessEnv;
  sysroot: string;
  /** Two compilers must not share build products. */
  targetFolder: string;
}

export function ensureCargo(): void {
  if (onPath("cargo")) return;
  const packages = ["rustc-web", "cargo-web", "rustfmt-web", "rust-web-clippy", "gcc", "libc6-dev"];
  installPackages(packages, GET_RUST);
}

function withTarget(): WasmCompiler | undefined {
  const library = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  const sysroot = output("rustc", ["--print", "sysroot"]);
  if (!library || !sysroot || !existsSync(library)) return undefined;
  return { cargo: "cargo", args: [], env: {}, sysroot, targetFolder: "target" };
}

/** Debian's Rust has no wasm standard library, but can build one from its source. */
function fromDebian(): WasmCompiler | undefined {
  const sysroot = output(DEBIAN_RUSTC, ["--print", "sysroot"]);
  if (!sysroot || !existsSync(`${sysroot}/lib/rustlib/src/rust/library`)) return undefined;
  if (!onPath(`lld-${debianLlvm()}`)) return undefined;
  return {
    cargo: DEBIAN_CARGO,
    args: ["-Zbuild-std=std,panic_abort"],
    env: { CARGO: DEBIAN_CARGO, RUSTC: DEBIAN_RUSTC, RUSTC_BOOTSTRAP: "1" },
    sysroot,
    targetFolder: "target/debian",
  };
}

function debianLlvm(): string | undefined {
  return output(DEBIAN_RUSTC, ["-vV"])?.match(/LLVM version: (\d+)/)?.[1];
}

/** The clippy that goes with a compiler. Cargo would take the first on the path, whoever's it is. */
export function clippyOf({ cargo }: WasmCompiler): string {
  const clippy = `${cargo}-clippy`;
  if (cargo === DEBIAN_CARGO && !existsSync(clippy)) installPackages(["rust-web-clippy"], GET_RUST);
  return clippy;
}

export function wasmCompiler(): WasmCompiler {
  ensureCargo();
  const ready = withTarget() ?? fromDebian();
  if (ready) return ready;

  output("rustup", ["target", "add", WASM_TARGET]);
  const added = withTarget();
  if (added) return added;

  console.log("rustup cannot add the wasm target here, so Debian's Rust will build it.");
  installPackages(["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm"], GET_RUST);
  installPackages([`lld-${debianLlvm()}`], GET_RUST);
  const installed = fromDebian();
  if (!installed) throw new Error(`Debian's Rust packages are incomplete. ${GET_RUST}`);
  return installed;
}
