import { ensurePkg } from "./lib/pkg.ts";
import { ensureCargo } from "./lib/rust.ts";
import { run, runTool } from "./lib/system.ts";

ensureCargo();
// The page's types are generated into pkg/.
ensurePkg();
run("cargo", ["fmt", "--all", "--check"]);
const clippy = "clippy --locked --quiet --workspace --all-targets --all-features -- -D warnings";
run("cargo", clippy.split(" "));
runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
runTool("typescript/bin/tsc", []);
console.log("rustfmt, clippy, Biome and tsc found nothing.");
