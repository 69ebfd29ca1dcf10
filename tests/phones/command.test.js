// `sppc class` as a lecturer types it. Other networks are only described, and never listened on.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { promisify } from "node:util";
import { addressesOf, isOwnOrigin, readPublicUrl } from "../../cli/addresses.ts";
import { relayFor } from "../support/classroom.js";

const sppc = (...args) => promisify(execFile)(process.execPath, ["dist/sppc.js", ...args]);

test("it listens on 127.0.0.1, says how to let phones in, and serves only its two pages", async (t) => {
  const { said, origin } = await relayFor(t);
  assert.match(said, /^Lecturer: http:\/\/127\.0\.0\.1:\d+\/\?sppc-token=\w{32}#class\n/);
  assert.match(said, /Only this computer can join.*--host 0\.0\.0\.0/);
  const paths = [
    "/",
    "/join",
    "/join?from=mail",
    "/sppc.js",
    "/phone.html",
    "/%2e%2e/package.json",
  ];
  const statuses = await Promise.all(
    paths.map(async (path) => (await fetch(origin + path)).status),
  );
  assert.deepEqual(statuses, [200, 200, 200, 404, 404, 404]);
});

test("a port in use, and a bad option, are refused with the way out", async (t) => {
  const { port } = new URL((await relayFor(t)).origin);
  for (const [args, words] of [
    [["--port", port], new RegExp(`^Port ${port} is in use.*Ctrl\\+C.*--port ${+port + 1}`)],
    [["--port", "70000"], /^“70000” is not a port/],
    [["--public-url", "example.org"], /cannot be a --public-url.*such as https:/],
    [["--public-url", "javascript:1"], /cannot be a --public-url/],
    [["--hots", "x"], /--hots.*Usage: sppc class/s],
  ]) {
    await assert.rejects(sppc("class", "--no-open", ...args), {
      code: 1,
      stdout: "",
      stderr: words,
    });
  }
  assert.match((await sppc("class", "--help")).stdout, /--public-url/);
  assert.match((await sppc("--help")).stdout, /sppc class/);
});

test("students are sent to the address that they can reach", () => {
  const on = (address, internal = false) => [{ address, family: "IPv4", internal }];
  const networks = { lo: on("127.0.0.1", true), docker0: on("192.0.2.1"), wlan0: on("192.0.2.77") };
  const found = (listening, interfaces = networks) => {
    const { lecturer, join, others, isLocal } = addressesOf({ port: 80, ...listening }, interfaces);
    return [lecturer.host, join.href, others.length, isLocal];
  };
  const publicUrl = readPublicUrl("https://example.org/class");
  assert.deepEqual(found({ host: "0.0.0.0" }), ["127.0.0.1", "http://192.0.2.77/join", 1, false]);
  assert.deepEqual(found({ host: "0.0.0.0" }, {}), ["127.0.0.1", "http://127.0.0.1/join", 0, true]);
  assert.deepEqual(found({ host: "::1" }), ["[::1]", "http://[::1]/join", 0, true]);
  assert.deepEqual(found({ host: "127.0.0.1", publicUrl }), [
    "127.0.0.1",
    "https://example.org/class/join",
    0,
    false,
  ]);
  const listening = { host: "0.0.0.0", publicUrl };
  assert.ok(isOwnOrigin({ origin: "https://example.org", host: "127.0.0.1:80" }, listening));
  assert.ok(isOwnOrigin({ origin: "http://192.0.2.77", host: "192.0.2.77" }, listening));
  assert.ok(!isOwnOrigin({ origin: "http://192.0.2.9", host: "192.0.2.77" }, listening));
});
