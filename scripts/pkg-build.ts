// Rebuilds pkg/ from the Rust.
import { buildPkg } from "./lib/pkg.ts";

buildPkg();
