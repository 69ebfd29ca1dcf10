// A connection to the relay that served this page. It keeps trying until another tab replaces it.
import { type ReadonlySignal, signal } from "@preact/signals";
import { io, type Socket } from "socket.io-client";
import type { Credentials, FromRelay, RelayRefusal, ToRelay } from "./messages.ts";

const RETRY_MS = 1000;

export type ConnectionState =
  "connecting" | "connected" | "unreachable" | "replaced" | RelayRefusal;

export interface RelayConnection {
  socket: Socket<FromRelay, ToRelay>;
  state: ReadonlySignal<ConnectionState>;
  /** Stops, because another tab has taken over. */
  giveWay(): void;
}

/** The credentials are asked for at each attempt, since they may have changed. */
export function connectToRelay(credentials: () => Credentials): RelayConnection {
  const state = signal<ConnectionState>("connecting");
  const socket: RelayConnection["socket"] = io(location.origin, {
    // A proxy may have put the relay under a path of its own.
    path: new URL("socket.io/", location.href).pathname,
    transports: ["websocket"],
    auth: (send) => send(credentials()),
    reconnectionDelay: RETRY_MS / 2,
    reconnectionDelayMax: 2 * RETRY_MS,
    timeout: 5 * RETRY_MS,
  });
  socket.on("connect", () => {
    state.value = "connected";
  });
  socket.on("disconnect", () => {
    if (state.value === "connected") state.value = "connecting";
  });
  let retry: number | undefined;
  socket.on("connect_error", ({ message }) => {
    state.value = socket.active ? "unreachable" : (message as RelayRefusal);
    // Socket.IO gives up after a refusal, but ours may pass: a place may come free, for example.
    if (!socket.active) retry = window.setTimeout(() => socket.connect(), RETRY_MS);
  });
  const giveWay = () => {
    state.value = "replaced";
    clearTimeout(retry);
    socket.disconnect();
  };
  socket.on("replaced", giveWay);
  return { socket, state, giveWay };
}
