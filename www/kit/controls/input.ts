// What people type and press, read the same way in every control.
import { inputError } from "../../core/notices.ts";

/** Digits alone, so that "1e3", "0x10" and "2.0" are not taken for numbers. */
export const wholeNumber = (text: string): number | undefined =>
  /^\s*\d+\s*$/.test(text) ? Number(text) : undefined;

/** An answer as people write one: "−3", "E = 4", "P2", "GF(27)", "3^3" or "5 (mod 7)". */
export function answerNumber(text: string): number | undefined {
  const bare = text.replace(/^.*[=≡]|\(?mod.*$|\.\s*$/gi, "").replace(/[−–]/g, "-");
  const form = /^\s*(?:GF|P|server)?\s*\(?([+-]?)\s*(\d{1,9})(?:\s*\^\s*(\d))?\)?\s*$/i;
  const [, sign, digits, power = 1] = form.exec(bare) ?? [];
  const number = Number(`${sign}1`) * Number(digits) ** Number(power);
  return Number.isSafeInteger(number) ? number : undefined;
}

/** A key handler for ↑ and ↓. It claims them, so the focus does not also move through its group. */
export const onUpDown = (move: (by: 1 | -1) => void) => (event: KeyboardEvent) => {
  if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
  event.preventDefault();
  move(event.key === "ArrowUp" ? 1 : -1);
};

/** Hands a typed field element to `use`, or says why it is none. */
export function withElement(text: string, q: number, use: (element: number) => void): boolean {
  const typed = wholeNumber(text);
  const valid = typed !== undefined && typed < q;
  if (valid) use(typed);
  else inputError.value = `“${text}” is not in GF(${q}). Type a whole number from 0 to ${q - 1}.`;
  return valid;
}
