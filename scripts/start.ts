// Builds the page, and serves it.
import { serve } from "../cli/serve.ts";
import "./build.ts";
import { stop } from "./lib/system.ts";

await serve("dist/index.html", { open: !process.env.CI }).catch(({ message }) => stop(message));
