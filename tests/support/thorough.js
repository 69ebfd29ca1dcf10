/** Under `npm test -- all`, as in CI. */
export const isThorough = Boolean(process.env.ALL_TESTS);

/** The options of a long test that runs only then. */
export const thorough = { skip: !isThorough && "in `npm test -- all`" };
