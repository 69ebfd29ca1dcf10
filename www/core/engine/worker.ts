// The worker that runs large scenarios, and makes transcripts.
import type { Scenario } from "../../../pkg/internal.js";
import { type Request, runner, transcriber } from "./runner.ts";
import { serve } from "./serve.ts";

serve((progress) => {
  const [view, transcribe] = [runner(progress), transcriber(progress)];
  return (request: Request | { transcribe: Scenario }) =>
    "transcribe" in request ? transcribe(request) : view(request);
});
