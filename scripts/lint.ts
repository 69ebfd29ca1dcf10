// Runs every formatter, linter and type check.
import { ensurePkg } from "./lib/pkg.ts";
import { clippyOf, ensureCargo, WASM_TARGET, wasmCompiler } from "./lib/rust.ts";
import { run, runTool } from "./lib/system.ts";

ensureCargo();
// The page's types are generated into pkg/.
ensurePkg();
run("cargo", ["fmt", "--all", "--check"]);
const clippy = "clippy --locked --quiet --workspace --all-targets --all-features -- -D warnings";
run("cargo", clippy.split(" "));
// The SIMD code is compiled only for wasm.
const compiler = wasmCompiler();
const forWasm = `clippy --locked --quiet --all-features --target ${WASM_TARGET} --target-dir ${compiler.targetFolder}`;
run(clippyOf(compiler), [...forWasm.split(" "), ...compiler.args, "--", "-D", "warnings"], {
  ...compiler.env,
  RUSTFLAGS: "-Ctarget-feature=+simd128",
});
run("cargo", ["doc", "--locked", "--quiet", "--no-deps"], { RUSTDOCFLAGS: "-D warnings" });
runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
runTool("typescript/bin/tsc", []);
console.log("rustfmt, clippy, rustdoc, Biome and tsc found nothing.");
