import { setTimeout as sleep } from "node:timers/promises";

/** Retries until `attempt` stops throwing, and gives its result. */
export async function eventually(attempt, milliseconds = 60_000) {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(30);
    }
  }
}
