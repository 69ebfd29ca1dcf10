// What the polynomial through some dots says about the others.
import { _predict } from "../../../pkg/internal.js";
import { memoized } from "../../core/helpers/memoized.ts";

/** The last prediction is kept, since a picture is drawn far more often than its dots change. */
export const predict = memoized(_predict, 1);
