/** A test's options, for the long sweeps that only `npm test -- all` and CI run. */
export const thorough = { skip: !process.env.ALL_TESTS && "in `npm test -- all`" };
