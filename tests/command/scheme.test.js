// `sppc run`, `audit`, `compare` and `sweep`, against the API.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import Papa from "papaparse";
import { audit, compare, run } from "../../pkg/node.js";
import { linkTo } from "../../scripts/lib/page.ts";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { RUNGS } from "../../www/core/scenario/rungs.ts";
import { outcomeOf, SPPC, sppc } from "../support/command.js";
import { read } from "../support/docs.js";
import { scratchFolder } from "../support/files.js";

const OWN = { ...EXAMPLE, n: 22, q: 31, seed: "Zoë’s", faults: [{ server: 3, kind: "byzantine" }] };

async function printed(args, scenario = EXAMPLE, options = {}) {
  const { status, stdout, stderr } = await sppc(args, {
    input: JSON.stringify(scenario),
    ...options,
  });
  assert.deepEqual([status, stderr], [0, ""], args.join(" "));
  return stdout;
}

async function swept(scenario, ...variations) {
  const csv = await printed(
    ["sweep", "-", ...variations.flatMap((one) => ["--vary", one])],
    scenario,
  );
  const { data, errors } = Papa.parse(csv.trim(), { header: true, dynamicTyping: true });
  assert.deepEqual(errors, []);
  return data;
}

test("--json prints just what the API returns", async () => {
  for (const [args, returned] of [
    [["run", "-", "--json"], run(OWN)],
    [
      ["audit", "--json", "--servers", "3, 8", "--servers", "15..17", "-"],
      audit(OWN, [3, 8, 15, 16, 17]),
    ],
    [["compare", "-", "--json"], compare(OWN)],
  ]) {
    assert.equal(await printed(args, OWN), `${JSON.stringify(returned)}\n`);
  }
});

test("a scenario is found in every kind of file and link that the page gives", async (t) => {
  const cwd = scratchFolder(t);
  const [json, link] = [JSON.stringify(OWN, null, 2), linkTo({ view: "costs" }, OWN)];
  const files = {
    "my #1.json": json,
    "notepad.json": Buffer.from(`\ufeff${json.replaceAll("\n", "\r\n")}`, "utf16le"),
    "marked.json": `\ufeff${json}`,
    "transcript.json": JSON.stringify({ scenario: OWN, ...run(OWN) }),
    "page.html": `<!doctype html>\n<meta name="sppc-state" content="${link.replaceAll("&", "&amp;")}">`,
    "link.txt": `https://example.org/lab/#${link}\n`,
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const links = [
    `file:///a%20b/index.html#${link}`,
    `<https://example.org/?p=1#embed&${link}>.`,
    `#${link}`,
    link,
  ];
  const cases = [
    ...[...Object.keys(files), ...links].map((source) => [source, OWN]),
    ["https://example.org/#story/liar", EXAMPLE],
    ["#ladder/3", RUNGS[2]],
  ];
  for (const [source, scenario] of cases) {
    assert.deepEqual(
      JSON.parse(await printed(["run", source, "--json"], {}, { cwd })),
      run(scenario),
      source,
    );
  }
});

test("an account says what went wrong in a run, and stays short for a large one", async () => {
  const silent = [1, 2, 3, 4].map((server) => ({ server, round: 2, kind: "silent" }));
  const failing = await printed(["run", "-"], { ...EXAMPLE, faults: silent });
  assert.match(
    failing,
    /^Round 1: correct.*\nRound 2: failed\..*Servers 1, 2, 3 and 4 stayed silent/m,
  );
  const [first, second] = run(EXAMPLE).expected[0];
  assert.match(failing, new RegExp(`^6 of 12 recovered.*\\n +${first} +${second} +\\? +\\?$`, "m"));
  const fooled = { ...EXAMPLE, b: 0, u: 0, q: 31, faults: [{ server: 7, kind: "byzantine" }] };
  assert.match(await printed(["run", "-"], fooled), /Round 1: wrong.*\d!/s);
  const large = await printed(["run", "-"], {
    ...EXAMPLE,
    n: 120,
    k: 31,
    q: undefined,
    faults: [],
  });
  assert.match(large, /among the 21 later rounds: 21.*--json prints them all/s);
  assert.ok(large.split("\n").length < 35);
  assert.match(
    await printed(["audit", "-", "--servers", "3,8"]),
    /nothing about the files.\nThey learn nothing about the function/,
  );
  assert.match(await printed(["audit", "-", "--servers", "1..6"]), /the files whole/);
  assert.match(
    await printed(["compare", "-"]),
    /^ +sppc +3\/10 +0\.300 +2 +378 +27$.*^karpuk is left out/ms,
  );
});

test("a sweep has a row for each scheme and point, with the API's costs or the reason why not", async () => {
  const plain = { ...EXAMPLE, t: 1, b: 0, u: 0 };
  const rows = await swept(plain, "N=6..40:2,41", "x=0,1");
  assert.equal(rows.length, 19 * 2 * 6);
  assert.deepEqual(
    [0, 6, 12].map((i) => [rows[i].n, rows[i].x]),
    [
      [6, 0],
      [6, 1],
      [8, 0],
    ],
  );
  const seen = new Set();
  for (const [i, row] of rows.entries()) {
    const { n, k, x, t, b, u, m, q } = row;
    assert.deepEqual([k, t, b, u, m, row.g], [4, 1, 0, 0, 2, 2]);
    const e = n - 2 * (k + x - 1) - t;
    if (e < 1) {
      assert.match(row.why, new RegExp(`N must be at least ${n - e + 1}`));
      assert.equal(row.rate, null);
      seen.add("infeasible");
      continue;
    }
    const entry = compare({ ...plain, n, x, q, faults: [] })[i % 6];
    assert.equal(row.scheme, entry.id);
    if (entry.lacks.includes("security")) {
      assert.deepEqual([row.rate, row.upload, row.why.includes("X-security")], [null, null, true]);
      seen.add("lacking");
    } else {
      const costs = [row.rate, row.upload, row.fieldSize, row.queryComplexity, row.why];
      assert.deepEqual(costs, [
        entry.rate[0] / entry.rate[1],
        entry.upload,
        entry.fieldSize,
        entry.queryComplexity,
        null,
      ]);
      if (row.scheme === "sppc") assert.equal(row.rate, e / n);
      seen.add(q === EXAMPLE.q ? "its own field" : "a larger field");
    }
  }
  assert.equal(seen.size, 4);
});

test("a sweep can vary G, q and the mask, and can start from a scenario that cannot run", async () => {
  const ours = async (...given) =>
    (await swept(...given)).filter(({ scheme }) => scheme === "sppc");
  assert.deepEqual(
    (await ours(EXAMPLE, "g=0..4")).map(({ rate }) => rate),
    [null, 11 / 20, 6 / 20, 1 / 20, null],
  );
  assert.deepEqual(
    (await ours(EXAMPLE, "q=25..29")).map(({ why }) => !why),
    [false, false, true, false, true],
  );
  assert.deepEqual(
    (await ours(EXAMPLE, "serverPrivacy=true,false")).map((row) => row.secrecyRate),
    [2, 0],
  );
  assert.deepEqual(
    (await ours({ ...EXAMPLE, n: 12 }, "k=1,4")).map(({ rate }) => rate),
    [3 / 11, null],
  );
  const extremes = await ours(EXAMPLE, "n=0,21,9999999999", "m=0,1,17", "g=2", "k=0,4,9999999999");
  for (const { rate, why } of extremes) assert.ok((rate === null) === /\w/.test(why ?? ""));
});

test("a sweep with no end in sight streams, and a closed pipe ends any command quietly", async () => {
  const large = linkTo({}, { ...EXAMPLE, n: 120, k: 31, q: undefined, faults: [] });
  for (const args of [
    ["sweep", "#protocol", "--vary", "n=1..9999999999"],
    ["run", large, "--json"],
  ]) {
    const child = spawn(process.execPath, [SPPC, ...args]);
    const said = child.stderr.toArray();
    await once(child.stdout, "data");
    child.stdout.destroy();
    assert.deepEqual([await once(child, "close"), await said], [[0, null], []]);
  }
});

test("a refusal prints only to standard error, with its cause and the way out", async () => {
  const link = `https://example.org/#${linkTo()}`;
  const given = (change) => JSON.stringify({ ...EXAMPLE, ...change });
  for (const [args, words, input = given({})] of [
    [["run", "nowhere.json"], /“nowhere.json”.*no such file.*Save scenario/],
    [["run", "tests"], /is a folder/],
    [["run", "-"], /Standard input.*is empty/, ""],
    [["run", "-"], /not JSON/, '{"version": 1,'],
    [["run", "-"], /no scenario inside/, "<html>"],
    [["run", "-", "--json"], /N must be at least 16/, given({ n: 15 })],
    [["compare", "-"], /scenario/i, "null"],
    [["run", link.slice(0, -20)], /cut short.*copy all of it/],
    [["run", link.split("&")[0]], /shell cut it.*quotes/],
    [["run", "https://example.org/a.json"], /fetches nothing/],
    [["run", "#story/nowhere"], /no page “nowhere”.*liar/],
    [["run", "#protocol&n=30"], /takes no settings/],
    [["run", "-"], /what run --json prints/, JSON.stringify(run(EXAMPLE))],
    [["run"], /missing required argument.*sppc run --help/s],
    [["run", "-", "extra"], /too many arguments/],
    [["run", "-", "--jsno"], /--jsno.*--json/s],
    [["rnu", "-"], /'rnu' is not a command.*run, audit/],
    [["audit", "-"], /--servers/],
    [["audit", "-", "--servers", "3;8"], /“3;8”.*3,8,15/],
    [["audit", "-", "--servers", "3,22"], /22/],
    [["audit", "-", "--servers", "1..9999999999"], /over 4096/],
    [["sweep", "-"], /--vary/],
    [["sweep", "-", "--vary", "e=1..3"], /Name one of n, k/],
    [["sweep", "-", "--vary", "n=16-40"], /“16-40”.*16\.\.40/],
    [["sweep", "-", "--vary", "n=40..16"], /Write it as 16\.\.40/],
    [["sweep", "-", "--vary", "n=1..9:0"], /“1..9:0”/],
    [["sweep", "-", "--vary", "n=1", "--vary", "N=2"], /varied twice/],
    [["sweep", "-", "--vary", "serverPrivacy=1"], /true, false/],
    [["sweep", "-", "--vary", "n=16..40"], /x9/, given({ candidates: ["x9"] })],
    [["sweep", "-", "--vary", "n=16..40"], /nn/, given({ "nn\u001b[2J": 1 })],
  ]) {
    const { status, stdout, stderr } = await sppc(args, { input });
    assert.deepEqual([status, stdout], [1, ""], args.join(" "));
    assert.match(stderr, words);
    assert.ok(!stderr.includes("\n    at ") && !stderr.includes("\u001b"), stderr);
  }
});

test("every example in the help and the manual runs in a shell, and prints what the manual shows", async (t) => {
  const cwd = scratchFolder(t);
  const manual = read("docs/command.md");
  writeFileSync(join(cwd, "scenario.json"), /```json\n(.*?)```/s.exec(manual)[1]);
  writeFileSync(join(cwd, "sppc"), `#!/bin/sh\nexec "${process.execPath}" "${SPPC}" "$@"`);
  chmodSync(join(cwd, "sppc"), 0o755);
  const env = { PATH: `${cwd}${delimiter}${process.env.PATH}` };
  const shell = (line) => outcomeOf("sh", ["-c", line], { cwd, env });

  const helps = await Promise.all(
    [[], ["run"], ["audit"], ["compare"], ["sweep"]].map((name) => printed([...name, "--help"])),
  );
  const lines = [manual, ...helps]
    .join("\n")
    .matchAll(/^(?:npx| {1,2}) ?(sppc (?:run|audit|compare|sweep) .*)/gm);
  const examples = new Set([...lines].map(([, line]) => line));
  assert.ok(examples.size >= 10);
  for (const line of examples) {
    const { status, stderr } = await shell(line);
    assert.deepEqual([status, stderr], [0, ""], line);
  }
  assert.match(readFileSync(join(cwd, "rates.csv"), "utf8"), /^scheme,n,k/);

  const shown = [...manual.matchAll(/^\$ npx (.*)\n([^$`]*)/gm)];
  assert.equal(shown.length, 2);
  for (const [, line, output] of shown) assert.equal((await shell(line)).stdout, output);
});
