// A proxy between a phone and the relay, which a test can break as a real network breaks.
import { once } from "node:events";
import { connect, createServer } from "node:net";

/** It serves the relay under /hall/, with the Host header that a proxy would send. */
export async function gate(t) {
  const open = new Set();
  const state = { port: 0, isShut: false, isDeaf: false, bytes: 0 };
  const server = createServer((near) => {
    if (state.isShut) return near.destroy();
    const far = connect(state.port, "127.0.0.1");
    for (const [one, other] of [
      [near, far],
      [far, near],
    ]) {
      open.add(one);
      one.on("error", () => {}).on("close", () => other.destroy());
    }
    near.on("data", (data) => {
      const text = data.toString("latin1");
      const passed = text.startsWith("GET /")
        ? text.replace("GET /hall/", "GET /").replace(/Host: .*/, `Host: 127.0.0.1:${state.port}`)
        : text;
      far.write(passed, "latin1");
    });
    far.on("data", (data) => {
      state.bytes += data.length;
      if (!state.isDeaf) near.write(data);
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const shut = () => {
    state.isShut = true;
    for (const socket of open) socket.destroy();
  };
  t.after(() => {
    shut();
    server.close();
  });
  return Object.assign(state, {
    url: `http://127.0.0.1:${server.address().port}/hall/`,
    shut,
    reopen: () => Object.assign(state, { isShut: false, isDeaf: false }),
  });
}
