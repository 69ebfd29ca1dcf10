// Starts a relay, and stands in for phones, so that tests and benchmarks can fill a hall on 127.0.0.1.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { io, type Socket } from "socket.io-client";
import { initSync } from "../../pkg/phone/sppc.js";
import {
  type FromRelay,
  randomName,
  type Situation,
  type ToRelay,
} from "../../www/core/classroom/messages.ts";
import { answerTo } from "../../www/phone/answer.ts";

initSync({ module: readFileSync("pkg/phone/sppc_bg.wasm") });

export interface RunningRelay {
  child: ChildProcess;
  /** All that it printed as it started. */
  said: string;
  /** The lecturer's address. */
  address: string;
  origin: string;
  token: string;
  /** Kills it without warning, as a crash would. */
  kill(): Promise<unknown>;
}

export async function launchRelay(args = ["--port", "0"]): Promise<RunningRelay> {
  const child = spawn(process.execPath, ["dist/sppc.js", "class", "--no-open", ...args], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const [printed] = await Promise.race([once(child.stdout, "data"), exited]);
  const said = String(printed);
  const [, address, token] = /^Lecturer: (\S+=(\w+)#class)$/m.exec(said) ?? [];
  if (!address || !token) throw new Error(`The relay did not start: ${said}`);
  const kill = () => {
    child.kill("SIGKILL");
    return exited;
  };
  return { child, said, address, origin: new URL(address).origin, token, kill };
}

export const socketTo = (origin: string, auth: object): Socket<FromRelay, ToRelay> =>
  io(origin, { transports: ["websocket"], auth, forceNew: true, reconnection: false });

/** A phone without a browser. As a server it runs the phones' wasm, and adds `lie` to its answer. */
export class StandIn {
  readonly socket: Socket<FromRelay, ToRelay>;
  situation?: Situation;
  /** Null is silence. */
  lie: number | null = 0;
  #serial = 0;
  #answered = "";

  constructor(origin: string) {
    this.socket = socketTo(origin, { role: "phone", secret: randomName() });
    this.socket.on("situation", (situation) => {
      this.situation = situation as Situation;
      this.#serve();
    });
  }

  /** Whether the page has acknowledged its last answer. */
  get isAcknowledged(): boolean {
    return Object(this.situation).kept === this.#serial && this.#serial > 0;
  }

  send(value: number | null): void {
    if (!this.situation || !("card" in this.situation)) throw new Error("This phone has no card.");
    const [{ roundId, card }, serial] = [this.situation, ++this.#serial];
    this.socket.emit("say", { kind: "answer", roundId, server: card.server, serial, value });
  }

  choose(lie: number | null): void {
    [this.lie, this.#answered] = [lie, ""];
    this.#serve();
  }

  #serve(): void {
    if (this.situation?.kind !== "server") return;
    const { plan, roundId, card } = this.situation;
    if (card.queries.length === 0 || roundId === this.#answered) return;
    this.#answered = roundId;
    this.send(this.lie === null ? null : (answerTo(plan, card, this.lie) ?? null));
  }
}
