// What people type and press, read the same way in every control.

/** Digits alone, so that "1e3", "0x10" and "2.0" are not taken for numbers. */
export const wholeNumber = (text: string): number | undefined =>
  /^\s*\d+\s*$/.test(text) ? Number(text) : undefined;

/** A key handler for ↑ and ↓. It claims them, so the focus does not also move through its group. */
export const onUpDown = (move: (by: 1 | -1) => void) => (event: KeyboardEvent) => {
  if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
  event.preventDefault();
  move(event.key === "ArrowUp" ? 1 : -1);
};
