// A bare Socket.IO server. Told to by its parent, it sends each client a message, and times their echoes.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Server } from "socket.io";

const http = createServer();
const server = new Server(http, { transports: ["websocket"] });
let [start, awaited] = [0, 0];

server.on("connection", (client) =>
  client.on("echo", () => --awaited === 0 && process.send?.(performance.now() - start)),
);
process.on("message", ({ payload }: { payload: unknown }) => {
  [start, awaited] = [performance.now(), server.sockets.sockets.size];
  for (const client of server.sockets.sockets.values()) client.emit("echo", payload);
});
http.listen(0, "127.0.0.1", () => process.send?.((http.address() as AddressInfo).port));
