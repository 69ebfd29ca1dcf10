// The little HTTP that both commands need: a port, and a few pages at fixed paths.
import { readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { gzipSync } from "node:zlib";

/** The port as typed, or else the PORT variable's, or else the usual one. */
export function readPort(typed: string | undefined, usual: string): number {
  const asked = typed ?? (process.env.PORT || usual);
  if (/^\d+$/.test(asked) && Number(asked) <= 65_535) return Number(asked);
  throw new Error(`“${asked}” is not a port. Use a whole number up to 65535, or 0 for any.`);
}

/** Serves each file at its path. Browsers ask for Brotli only over HTTPS, so it uses gzip. */
export function pagesAt(files: Record<string, string>): RequestListener {
  const pages = new Map<string, { plain: Buffer; packed?: Buffer }>(
    Object.entries(files).map(([path, file]) => [path, { plain: readFileSync(file) }]),
  );
  return ({ url = "", headers }, response) => {
    const page = pages.get(url.replace(/\?.*/s, ""));
    if (!page) {
      const forStudents = pages.has("/join") ? " Students join a class at /join." : "";
      response.writeHead(404, { "content-type": "text/plain" });
      response.end(`SPPC Lab is at /.${forStudents}\n`);
      return;
    }
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.setHeader("vary", "accept-encoding");
    if (/\bgzip\b/.test(String(headers["accept-encoding"]))) {
      page.packed ??= gzipSync(page.plain);
      response.setHeader("content-encoding", "gzip").end(page.packed);
    } else response.end(page.plain);
  };
}
