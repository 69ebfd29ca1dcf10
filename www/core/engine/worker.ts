import { runner } from "./runner.ts";
import { serve } from "./serve.ts";

serve(runner);
