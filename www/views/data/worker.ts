import { serve } from "../../core/engine/serve.ts";
import { dataRunner } from "./jobs.ts";

serve(dataRunner);
