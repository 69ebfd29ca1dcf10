export { default, answer, ask, audit, compare, decode, plan, rebuild, recover, run, runBulk, store, initSync } from "./internal.js";
