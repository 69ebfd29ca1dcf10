// `sppc class`: serves the page and the phones' page, and runs the relay between them.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { join as joinPath } from "node:path";
import { addressesOf, isOwnOrigin, readPublicUrl } from "./addresses.ts";
import { openInBrowser } from "./browser.ts";
import { pagesAt, readPort } from "./http.ts";

/** One more than the plain page's, so that both can run at once. */
const PORT = "4174";

export interface ClassOptions {
  port?: string;
  host?: string;
  publicUrl?: string;
  open: boolean;
}

/** No other port is tried, because phones find a restarted relay only where it was before. */
function whyNotListening(code: string | undefined, host: string, port: number): string {
  if (code === "EADDRINUSE") {
    return `Port ${port} is in use. If an earlier \`sppc class\` still runs, stop it with Ctrl+C. Otherwise choose another port, such as --port ${port < 65_535 ? port + 1 : PORT}.`;
  }
  return code === "EACCES"
    ? `This account may not use port ${port}. Choose one above 1023, such as --port ${PORT}.`
    : `“${host}” is not an address of this computer (${code}). Use --host 0.0.0.0 for all of them, or put a tunnel’s address in --public-url.`;
}

/** `folder` holds the built pages. */
export async function runClass(folder: string, options: ClassOptions): Promise<void> {
  const host = options.host || "127.0.0.1";
  const asked = readPort(options.port, PORT);
  const publicUrl = options.publicUrl === undefined ? undefined : readPublicUrl(options.publicUrl);
  // Only now, so that the plain command does not wait for Socket.IO to load.
  const { startRelay } = await import("./relay.ts");
  const [page, phone] = [joinPath(folder, "index.html"), joinPath(folder, "phone.html")];
  const server = createServer(pagesAt({ "/": page, "/index.html": page, "/join": phone }));
  await once(server.listen(asked, host), "listening").catch(({ code }) => {
    throw new Error(whyNotListening(code, host, asked));
  });

  const listening = { host, port: (server.address() as AddressInfo).port, publicUrl };
  const { lecturer, join, others, isLocal } = addressesOf(listening, networkInterfaces());
  const token = randomBytes(16).toString("hex");
  startRelay(server, {
    token,
    join: join.href,
    isLocal,
    isAllowed: ({ headers }) => isOwnOrigin(headers, listening),
  });

  const address = `${lecturer}?sppc-token=${token}#class`;
  const advice = [
    "Keep the lecturer’s address to yourself. Ctrl+C stops the relay.",
    isLocal &&
      "Only this computer can join. To let phones in, be on their network and add --host 0.0.0.0, or give a tunnel’s address in --public-url.",
    others.length > 0 &&
      `If the phones are on another of this computer’s networks, give its address in --public-url: ${others.join(" or ")}`,
  ];
  const lines = [`Lecturer: ${address}`, `Students: ${join}`, ...advice.filter(Boolean)];
  console.log(lines.join("\n"));
  if (options.open) openInBrowser(address);
}
