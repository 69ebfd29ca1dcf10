// The views, in the order of their tabs and of the number keys.
import { costs } from "../views/costs/index.ts";
import { data } from "../views/data/index.ts";
import { exercises } from "../views/exercises/index.ts";
import { privacy } from "../views/privacy/index.ts";
import { protocol } from "../views/protocol/index.tsx";

export const VIEWS = [protocol, privacy, costs, data, exercises];
