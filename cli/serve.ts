// Serves the one-file page to this computer alone, and opens it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const HOST = "127.0.0.1";
const PORT = 4173;

export interface Options {
  /** As typed. By default, the PORT variable's. */
  port?: string;
  open: boolean;
}

function openInBrowser(url: string): void {
  const systems: Record<string, string[]> = { darwin: ["open"], win32: ["cmd", "/c", "start", ""] };
  const { BROWSER } = process.env;
  if (BROWSER === "none") return;
  const [program = "xdg-open", ...args] = BROWSER ? [BROWSER] : (systems[process.platform] ?? []);
  const giveUp = () => console.log("No browser opened, so open that address yourself.");
  spawn(program, [...args, url], { stdio: "ignore", detached: true })
    .on("error", giveUp)
    .on("exit", (code) => code && giveUp())
    .unref();
}

export async function serve(file: string | URL, { port, open }: Options): Promise<void> {
  const asked = port ?? (process.env.PORT || String(PORT));
  if (!/^\d+$/.test(asked) || Number(asked) > 65_535) {
    throw new Error(`“${asked}” is not a port. Use a whole number up to 65535, or 0 for any.`);
  }
  const page = readFileSync(file);
  const server = createServer(({ url = "" }, response) => {
    if (/^\/(index\.html)?(\?|$)/.test(url)) {
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page);
    } else {
      response.writeHead(404, { "content-type": "text/plain" }).end("SPPC Lab is at /.\n");
    }
  });
  const listen = (number: number) => once(server.listen(number, HOST), "listening");
  await listen(Number(asked)).catch(({ code }) => {
    console.log(`Port ${asked} is ${code === "EADDRINUSE" ? "taken" : "refused"}; using another.`);
    return listen(0);
  });
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`SPPC Lab is at ${url} (Ctrl+C stops it).`);
  if (open) openInBrowser(url);
}
