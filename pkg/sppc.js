export { default, answer, ask, audit, compare, decode, plan, rebuild, recover, run, runBulk, runScheme, store, initSync } from "./internal.js";
