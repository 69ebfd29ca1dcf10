#!/usr/bin/env node
// The `sppc` command. It is built into dist/, beside the pages that it serves.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { runClass } from "./class.ts";
import { serve } from "./serve.ts";

const folder = dirname(fileURLToPath(import.meta.url));
const page = join(folder, "index.html");

const USAGE = `Usage: sppc [--port NUMBER] [--no-open]
       sppc class --help

Serves SPPC Lab to this computer, and opens it in a browser.

  --port NUMBER  The port to try first. By default, $PORT or 4173.
  --no-open      Only print the address.

The page is one file, which also opens by itself: ${page}`;

const CLASS_USAGE = `Usage: sppc class [--host ADDRESS] [--port NUMBER] [--public-url URL] [--no-open]

Runs a live class, in which the students' phones are the servers.

  --host ADDRESS    Where to listen. By default 127.0.0.1, which no phone can reach.
                    0.0.0.0 lets in every network that this computer is on.
  --port NUMBER     By default, $PORT or 4174.
  --public-url URL  The address that students use, if a tunnel or a proxy stands between.
  --no-open         Only print the lecturer's address.`;

const OPTIONS = {
  port: { type: "string" },
  "no-open": { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

async function startClass(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { ...OPTIONS, host: { type: "string" }, "public-url": { type: "string" } },
  });
  if (values.help) return console.log(CLASS_USAGE);
  const { port, host, "public-url": publicUrl } = values;
  await runClass(folder, { port, host, publicUrl, open: !values["no-open"] });
}

async function startPage(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: OPTIONS });
  if (values.help) return console.log(USAGE);
  await serve(page, { port: values.port, open: !values["no-open"] });
}

const args = process.argv.slice(2);
const isClass = args[0] === "class";
try {
  await (isClass ? startClass(args.slice(1)) : startPage(args));
} catch (error) {
  console.error(`${(error as Error).message}\n\n${isClass ? CLASS_USAGE : USAGE}`);
  process.exitCode = 1;
}
