#!/usr/bin/env node
// The `sppc` command, which serves the page.
// The `sppc` command. It is built into dist/, beside the page.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serve } from "./serve.ts";

const page = fileURLToPath(import.meta.url).replace(/sppc\.js$/, "index.html");

const USAGE = `Usage: sppc [--port NUMBER] [--no-open]

Serves SPPC Lab to this computer, and opens it in a browser.

  --port NUMBER  The port to try first. By default, $PORT or 4173.
  --no-open      Only print the address.

The page is one file, which also opens by itself: ${page}`;

try {
  const { values } = parseArgs({
    options: {
      port: { type: "string" },
      "no-open": { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) console.log(USAGE);
  else await serve(page, { port: values.port, open: !values["no-open"] });
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 1;
}
