// The packages, installed outside the checkout as a user would install them.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { socketTo } from "../../scripts/lib/classroom.ts";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { run } from "../support/api.js";
import { eventually } from "../support/eventually.js";
import { scratchFolder } from "../support/files.js";

async function sh(cwd, [program, ...args], env = process.env) {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 });
  return stdout.trim();
}

function folderWith(t, files) {
  const folder = scratchFolder(t);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A repository of the files as they stand, with nothing built or installed. */
async function repository(t) {
  const folder = scratchFolder(t);
  const listed = await sh(".", "git ls-files -z --cached --others --exclude-standard".split(" "));
  for (const file of listed.split("\0").filter(existsSync)) cpSync(file, join(folder, file));
  const settings = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
  for (const command of ["init", "add -A", "commit -m test"]) {
    await sh(folder, `git ${settings} ${command}`.split(" "));
  }
  return folder;
}

/** An environment in which Rust's tools, and apt, only fail; and without this project's npm run. */
function withoutRust(t) {
  const tools = ["cargo", "rustc", "rustup", "apt-get"];
  const stubs = folderWith(t, Object.fromEntries(tools.map((tool) => [tool, "#!/bin/sh\nexit 9"])));
  for (const tool of tools) chmodSync(join(stubs, tool), 0o755);
  const ours =
    /^(npm_(command|package|lifecycle|config_local_prefix)|INIT_CWD|CI$|PORT$|NODE_TEST)/;
  const kept = Object.entries(process.env).filter(([name]) => !ours.test(name));
  const path = process.env.PATH.split(delimiter).filter((one) => !one.endsWith(".bin"));
  return { ...Object.fromEntries(kept), PATH: [stubs, ...path].join(delimiter) };
}

/** Starts a server, and gives the address that it prints. */
async function serving(t, cwd, [program, ...args], env) {
  const child = spawn(program, args, { cwd, env, detached: true });
  t.after(() => process.kill(-child.pid));
  let said = "";
  child.stdout.on("data", (text) => {
    said += text;
  });
  const [url] = await eventually(() => [.../http:\S+/.exec(said)], 300_000);
  return { url, said: () => said };
}

const PROGRAM = `import { answer, ask, plan, recover, run, type Scenario, store } from "sppc";
const scenario: Scenario = ${JSON.stringify(EXAMPLE)};
const open = plan(scenario);
const shares = store(open, run(scenario).files);
const answers = ask(open, 1).flat().map((query) => answer(open, shares[query.server - 1], query, "key"));
const values: (number | null)[][] = recover(open, answers).result;
const _first: number = answers[0].value;
console.log(JSON.stringify(values));
// @ts-expect-error: the types are not \`any\`
export const misuse = () => run({ ...scenario, n: "21" });
`;

async function checkClass(t, cwd, command, env) {
  const { url } = await serving(t, cwd, [...command, "--port", "0", "--no-open"], env);
  const { origin, searchParams } = new URL(url);
  assert.ok(
    (await (await fetch(`${origin}/join`)).text()) === readFileSync("dist/phone.html", "utf8"),
  );
  const token = searchParams.get("sppc-token");
  const lecturer = socketTo(origin, { role: "lecturer", token, firstToken: token });
  const [{ join }] = await once(lecturer, "welcome");
  lecturer.disconnect();
  assert.ok(join.startsWith(`${origin}/join#`));
}

test("a class starts in a bare checkout, with no Rust", async (t) => {
  await checkClass(t, await repository(t), ["npm", "start", "--", "class"], withoutRust(t));
});

/** What follows `npm install`. */
const SOURCES = {
  async "npm pack"(folder, env) {
    const said = await sh(folder, ["npm", "pack"], env);
    return [join(folder, said.split("\n").at(-1))];
  },
  "a git URL"(folder) {
    const [, documented] = /^npm install (.*<repository>)/m.exec(
      readFileSync("docs/api.md", "utf8"),
    );
    return documented.replace("<repository>", pathToFileURL(folder)).split(" ");
  },
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`from ${name}, with no Rust, import is typed and npx sppc does each of its jobs`, async (t) => {
    const env = withoutRust(t);
    const app = folderWith(t, {
      "package.json": '{ "type": "module" }',
      "main.ts": PROGRAM,
      "scenario.json": JSON.stringify(EXAMPLE),
      browser: '#!/bin/sh\necho "$1" > opened',
    });
    const words = await source(await repository(t), env);
    // The default from npm 12 on, which npm 11 obeys too.
    await sh(app, ["npm", "install", "--no-audit", ...words], {
      ...env,
      npm_config_allow_git: "none",
    });

    const tsc = [process.execPath, resolve("node_modules/typescript/bin/tsc")];
    await sh(app, [...tsc, "--strict", "--module", "nodenext", "main.ts"]);
    assert.deepEqual(JSON.parse(await sh(app, ["node", "main.js"], env)), run(EXAMPLE).expected);

    chmodSync(join(app, "browser"), 0o755);
    const command = ["npx", "--no", "--", "sppc", "--port", "0"];
    const { url } = await serving(t, app, command, { ...env, BROWSER: "./browser" });
    assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    await eventually(() => assert.equal(readFileSync(join(app, "opened"), "utf8"), `${url}\n`));
    assert.ok((await (await fetch(url)).text()) === readFileSync("dist/index.html", "utf8"));
    assert.equal((await fetch(`${url}package.json`)).status, 404);

    await checkClass(t, app, ["npx", "--no", "--", "sppc", "class"], env);

    const sppc = (...args) => sh(app, ["npx", "--no", "--", "sppc", ...args], env);
    assert.deepEqual(JSON.parse(await sppc("run", "scenario.json", "--json")), run(EXAMPLE));
    assert.match(await sppc("audit", "#story/liar", "--servers", "3,8"), /nothing about the files/);
    assert.match(await sppc("compare", "scenario.json"), /sppc +3\/10/);
    assert.match(await sppc("sweep", "scenario.json", "--vary", "n=16..40"), /^sppc,21,.*,0\.3,/m);
  });
}

test("the command steps round a taken port and a missing browser, and refuses a typo", async (t) => {
  const taken = createServer().listen(0, "127.0.0.1");
  t.after(() => taken.close());
  await once(taken, "listening");
  const env = { ...process.env, PORT: taken.address().port, BROWSER: "no-such-browser" };
  const { url, said } = await serving(t, ".", ["node", "dist/sppc.js"], env);
  assert.equal((await fetch(url)).status, 200);
  await eventually(() => assert.match(said(), /is taken.*open that address yourself/s));

  await assert.rejects(sh(".", ["node", "dist/sppc.js", "--port", "8o"]), /“8o” is not a port/);
  await assert.rejects(sh(".", ["node", "dist/sppc.js", "--prot"]), /--prot.*Usage: sppc/s);
});

test("the crate works as a git dependency, and its examples do what they say", async (t) => {
  const app = folderWith(t, {
    "Cargo.toml": `[package]\nname = "app"\nedition = "2024"
[dependencies]\nsppc = { git = "${pathToFileURL(await repository(t))}" }\nserde_json = "1"`,
    // The versions that this project has tested, rather than whatever is newest.
    "Cargo.lock": readFileSync("Cargo.lock"),
    "src/bin/paper.rs": readFileSync("examples/paper.rs"),
    "src/bin/threads.rs": readFileSync("examples/threads.rs"),
  });
  const example = (name) =>
    sh(app, ["cargo", "run", "--quiet", "--bin", name, "--target-dir", resolve("target/app")]);
  assert.deepEqual((await example("threads")).split("\n"), [
    "40 answers; liars in each round: [[7], [7]]",
    ...["2 4 6 8", "15 18 21 24", "9 0 11 0"],
  ]);
  const said = await example("paper");
  const rows = run(EXAMPLE).expected.map((row) => `[${row.join(", ")}]`);
  assert.deepEqual(said.split("\n"), [
    "GF(29): E = 6, L = 3, S = 2",
    ...[1, 2].map((round) => `round ${round}: Correct, liars [7]`),
    ...rows.map((row) => `recovered ${row}, directly ${row}`),
    "rate 3/10",
  ]);
});
