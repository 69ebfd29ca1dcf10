// Reads the text of a scenario file or an exported transcript, for the page and for the command.
import { textOf } from "../helpers/text.ts";
import { messageOf } from "../notices.ts";

/** Room for the largest scenario, which has 2²³ values. */
export const MAX_BYTES = 100e6;
/** How a saved transcript starts, and what follows its scenario and seed. */
export const TRANSCRIPT = '{"scenario":';
const AFTER_SCENARIO = ',"field":{';

/**
 * `start` is the file, or more than `MAX_BYTES` of it. That is enough for a transcript of any length,
 * which is read only as far as its scenario goes.
 */
export function scenarioTextIn(start: Uint8Array): string {
  const text = textOf(start.subarray(0, MAX_BYTES));
  const end = text.startsWith(TRANSCRIPT) ? text.indexOf(AFTER_SCENARIO) : -1;
  if (end > 0) return `${text.slice(0, end)}}`;
  if (start.length > MAX_BYTES) throw new Error("It is over 100 MB. Choose a scenario file.");
  return text;
}

/** Nothing has checked the scenario yet. */
export function scenarioInJson(text: string): unknown {
  try {
    const parsed = JSON.parse(text);
    // An exported transcript has its scenario inside.
    return parsed?.scenario ?? parsed;
  } catch (error) {
    throw new Error(
      `It is not JSON (${messageOf(error)}). Choose a scenario file or a saved page.`,
    );
  }
}
