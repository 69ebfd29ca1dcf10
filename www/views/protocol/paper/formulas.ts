// Every formula of the paper that runs in Protocol, by its item's id.
import { ANSWERS } from "./answers.ts";
import { MODEL } from "./model.ts";
import { POINTS } from "./points.ts";
import { QUERIES } from "./queries.ts";
import { STORAGE } from "./storage.ts";
import type { Writers } from "./writing.ts";

export const FORMULAS: Writers = { ...MODEL, ...POINTS, ...STORAGE, ...QUERIES, ...ANSWERS };
