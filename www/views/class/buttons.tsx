// The plain buttons of the Class view, each of which says a few words and does one thing.

export const action = (words: string, act: () => unknown, look = "control") => (
  <button type="button" class={look} onClick={act}>
    {words}
  </button>
);

export const link = (words: string, act: () => unknown) => action(words, act, "link");
