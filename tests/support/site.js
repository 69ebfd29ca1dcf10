import { once } from "node:events";
import { createServer } from "node:http";

/** Serves HTML until the test ends, and returns the site's origin. `answer` gives a page and headers. */
export async function serve(t, answer) {
  const site = createServer(({ url }, response) => {
    const [page, headers] = answer(url);
    response.writeHead(page ? 200 : 404, { "content-type": "text/html", ...headers });
    response.end(page);
  }).listen(0, "127.0.0.1");
  t.after(() => site.close().closeAllConnections());
  await once(site, "listening");
  return `http://127.0.0.1:${site.address().port}`;
}
