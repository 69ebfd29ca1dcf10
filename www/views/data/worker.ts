// The worker that does the jobs of Your data.
import { serve } from "../../core/engine/serve.ts";
import { dataRunner } from "./jobs.ts";

serve(dataRunner);
