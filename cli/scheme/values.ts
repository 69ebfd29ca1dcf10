// Reads a list of whole numbers as it is typed after an option: 3,8,15 or 16..40 or 16..40:4.

const PART = /^(\d{1,10})(?:\.\.(\d{1,10})(?::(\d{1,10}))?)?$/;

/** The numbers are made as they are asked for, so a long range takes no memory. */
export function readValues(option: string, text: string): Iterable<number> {
  const ranges = text.split(",").map((part) => {
    const [, first, last = first, step = "1"] = PART.exec(part.trim()) ?? [];
    if (!first || Number(step) === 0) {
      throw new Error(
        `${option} cannot use “${part}”. Give whole numbers, as in 3,8,15, a range, as in 16..40, or a range with a step, as in 16..40:4.`,
      );
    }
    if (Number(last) < Number(first)) {
      throw new Error(`${option} has the empty range ${part}. Write it as ${last}..${first}.`);
    }
    return { first: Number(first), last: Number(last), step: Number(step) };
  });
  return {
    *[Symbol.iterator]() {
      for (const { first, last, step } of ranges) {
        for (let value = first; value <= last; value += step) yield value;
      }
    },
  };
}
