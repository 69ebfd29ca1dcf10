// Tells the wasm's refusal of an input from a bug.

/** The wasm names the input that it refuses. Any other error is a fault. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && "field" in error;
