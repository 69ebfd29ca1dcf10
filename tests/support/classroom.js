// A live class for one test: a real relay, real browsers and real sockets, all on 127.0.0.1.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { launchRelay, StandIn } from "../../scripts/lib/classroom.ts";

/** Tries a check until it passes, and then gives its result. */
export async function soon(check) {
  for (const start = Date.now(); ; await sleep(20)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - start > 45_000) throw error;
    }
  }
}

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
  await soon(() => assert.ok(all.every(({ situation }) => situation)));
  return all;
}
