// What people type and press, read the same way in every control.
import { wholeNumber } from "../../core/helpers/numerals.ts";
import { inputError } from "../../core/notices.ts";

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

/** Handles a link's plain click here, and leaves one that asks for a new tab or window to the browser. */
export const followingInPage = (go: () => void) => (event: MouseEvent) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go();
};

const PUNCTUATION: Record<string, string> = { Period: ".", Slash: "?" };

/** A letter of another script, as on a Russian keyboard, stands for the Latin one on the same key. */
export function keyOf({ key, code }: KeyboardEvent): string {
  if (!/^[^\p{Script=Latin}\0-\x7f]$/u.test(key)) return key.length === 1 ? key.toLowerCase() : key;
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase() ?? PUNCTUATION[code] ?? key;
}
