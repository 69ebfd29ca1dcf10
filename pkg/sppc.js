export { default, answer, ask, audit, compare, decode, plan, rebuild, recover, run, runBulk, runScheme, store, weaken, initSync } from "./internal.js";
