// The habits that keep the source easy to read.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { filesIn } from "../support/files.js";

const PAGE = Object.entries(filesIn("www", /\.tsx?$/));

test("no two types have one name, in the page or in what Rust declares for it", () => {
  const texts = [...PAGE.map(([, text]) => text), readFileSync("pkg/internal.d.ts", "utf8")];
  const names = texts
    .flatMap((text) => [...text.matchAll(/^(?:export )?(?:type|interface|class) (\w+)/gm)])
    .map(([, name]) => name)
    // A component's own arguments have this name in every file.
    .filter((name) => name !== "Props");
  assert.ok(names.includes("Curve") && names.includes("Scene"));
  assert.deepEqual(
    names.filter((name, i) => names.indexOf(name) < i),
    [],
  );
});

test("every module opens with a comment on its job", () => {
  const modules = [...PAGE, ...Object.entries(filesIn("src", /\.rs$/))];
  assert.deepEqual(
    modules.filter(([, text]) => !text.startsWith("//")).map(([file]) => file),
    [],
  );
});

test("no object literal is spread into another to keep it on one line", () => {
  assert.deepEqual(
    PAGE.filter(([, text]) => text.includes("...{")).map(([file]) => file),
    [],
  );
});
