// A name that a reader typed, with a number after it, as in "patient 2".

/** A long name is cut short, and its number stays in sight. */
export const Numbered = ({ name, number }: { name?: string; number: number }) => (
  <span class="numbered">
    <bdi>{name}</bdi> <span>{number}</span>
  </span>
);
