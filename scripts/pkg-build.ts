import { buildPkg } from "./lib/pkg.ts";

buildPkg();
