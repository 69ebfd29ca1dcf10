// Serves the one-file page to this computer alone, and opens it.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { openInBrowser } from "./browser.ts";
import { pagesAt, readPort } from "./http.ts";

const HOST = "127.0.0.1";
const PORT = "4173";

export interface Options {
  /** As typed. By default, the PORT variable's. */
  port?: string;
  open: boolean;
}

export async function serve(file: string, { port, open }: Options): Promise<void> {
  const asked = readPort(port, PORT);
  const server = createServer(pagesAt({ "/": file, "/index.html": file }));
  const listen = (number: number) => once(server.listen(number, HOST), "listening");
  await listen(asked).catch(({ code }) => {
    console.log(`Port ${asked} is ${code === "EADDRINUSE" ? "taken" : "refused"}; using another.`);
    return listen(0);
  });
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`SPPC Lab is at ${url} (Ctrl+C stops it).`);
  if (open) openInBrowser(url);
}
