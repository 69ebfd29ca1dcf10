// Builds the page, and runs the `sppc` command with any arguments, as in `npm start -- class`.
import { pathToFileURL } from "node:url";
import "./build.ts";

if (process.env.CI) process.env.BROWSER = "none";
await import(pathToFileURL("dist/sppc.js").href);
