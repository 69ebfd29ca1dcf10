// Whatever the docs point at is there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { PRESETS } from "../../www/core/scenario/presets.ts";
import { read, rowsUnder } from "../support/docs.js";

const pages = readdirSync("docs").filter((name) => name.endsWith(".md"));
const DOCS = ["README.md", ...pages.map((name) => `docs/${name}`)];

const anchorsOf = (path) =>
  [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link and every path leads somewhere", () => {
  for (const doc of DOCS) {
    for (const [link, file, anchor] of read(doc).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)) {
      const path = file ? join(dirname(doc), file) : doc;
      assert.ok(existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)), doc + link);
    }
    const paths = /`((?:src|www|tests|scripts|benches|tools|pkg)\/[^`*]*)`/g;
    for (const [, path] of read(doc).matchAll(paths)) assert.ok(existsSync(path), path);
  }
  for (const name of pages) assert.ok(read("README.md").includes(`(docs/${name})`), name);
});

test("each lemma and theorem names a test that exists", () => {
  const rows = rowsUnder("docs/scheme.md", "From the paper to the code");
  const results = [1, 2, 3, 4, 5, 6, 7].map((number) => `Lemma ${number}`);
  assert.deepEqual(
    [...new Set(rows.map(([name]) => name))],
    [...results, "Theorem 1", "Theorem 2"],
  );
  for (const row of rows) {
    const [, name, file] = /\[`(\w+)`\]\((.*)\)/.exec(row.at(-1));
    assert.match(read(join("docs", file)), new RegExp(`#\\[test\\]\\s+fn ${name}\\(`));
  }
});

test("the list of presets is whole", () => {
  for (const name of Object.keys(PRESETS)) assert.ok(read("docs/page.md").includes(name), name);
});

test("the API's examples print what they say", () => {
  const examples = [...read("docs/api.md").matchAll(/```js\n(.*?\/\/ (.*?))\n```/gs)];
  assert.equal(examples.length, 3);
  for (const [, input, output] of examples) {
    const options = { input, encoding: "utf8" };
    assert.equal(execFileSync(process.execPath, ["--input-type=module"], options), `${output}\n`);
  }
});
