// A live class for one test: a real relay, real browsers and real sockets, all on 127.0.0.1.
import assert from "node:assert/strict";
import { launchRelay, StandIn } from "../../scripts/lib/classroom.ts";
import { eventually } from "./eventually.js";

export async function relayFor(t, args) {
  const relay = await launchRelay(args);
  t.after(relay.kill);
  return relay;
}

/** Phones without a browser, once each has been told its situation. They sit in this order. */
export async function standIns(t, { origin }, count) {
  const all = [];
  t.after(() => all.map(({ socket }) => socket.disconnect()));
  while (all.length < count) {
    const phone = new StandIn(origin);
    all.push(phone);
    await new Promise((done) => phone.socket.once("connect", done));
  }
  await eventually(() => assert.ok(all.every(({ situation }) => situation)));
  return all;
}
