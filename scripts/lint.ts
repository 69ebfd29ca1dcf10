import { ensurePkg } from "./lib/pkg.ts";
import { ensureCargo, WASM_TARGET, wasmCompiler } from "./lib/rust.ts";
import { run, runTool } from "./lib/system.ts";

ensureCargo();
// The page's types are generated into pkg/.
ensurePkg();
run("cargo", ["fmt", "--all", "--check"]);
const clippy = "clippy --locked --quiet --workspace --all-targets --all-features -- -D warnings";
run("cargo", clippy.split(" "));
// The SIMD code is compiled only for wasm, and Debian's compiler for that comes without clippy.
if (wasmCompiler().cargo === "cargo") {
  const forWasm = `clippy --locked --quiet --all-features --target ${WASM_TARGET} -- -D warnings`;
  run("cargo", forWasm.split(" "), { RUSTFLAGS: "-Ctarget-feature=+simd128" });
} else {
  console.log("clippy skips the SIMD code here: it needs rustup's wasm target.");
}
run("cargo", ["doc", "--locked", "--quiet", "--no-deps"], { RUSTDOCFLAGS: "-D warnings" });
runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
runTool("typescript/bin/tsc", []);
console.log("rustfmt, clippy, rustdoc, Biome and tsc found nothing.");
