/** The wasm names the input that it refuses. Any other error is a fault. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && "field" in error;
