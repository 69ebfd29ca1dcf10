// Builds the page, and runs the `sppc` command with any arguments, as in `npm start -- class`.
import { pathToFileURL } from "node:url";
import "./build.ts";

if (process.env.CI) process.argv.push("--no-open");
await import(pathToFileURL("dist/sppc.js").href);
