// The views, in the order of their tabs and of the number keys from 0. A bare address opens the first.
import type { View } from "../core/views.ts";
import { classroom } from "../views/class/index.ts";
import { costs } from "../views/costs/index.ts";
import { data } from "../views/data/index.ts";
import { exercises } from "../views/exercises/index.ts";
import { privacy } from "../views/privacy/index.ts";
import { protocol } from "../views/protocol/index.ts";
import { story } from "../views/story/index.ts";

export const VIEWS: View[] = [story, protocol, privacy, costs, data, exercises, classroom];
