// Imports point one way, in the page and in the crate.
import assert from "node:assert/strict";
import { posix } from "node:path";
import { test } from "node:test";
import { filesIn } from "../support/files.js";

/** Lowest first. A folder may import itself and those before it. */
const PAGE = ["core", "kit", "views", "lecture", "app", "phone"];
const CRATE = [
  "error",
  "input",
  "memory",
  "panic_hook",
  "algebra",
  "scheme",
  "rivals",
  "lab",
  "teaching",
  "wasm",
  "phone",
];

/** Types, styles and workers count too. */
const importsOf = (file, text) =>
  [...text.matchAll(/(?:from|import)\s*\(?\s*["'](\.[^"'?]*)/g)]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((path) => !path.startsWith("../pkg/"));

function circleIn(imports) {
  const cleared = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file].join(" → ");
    if (cleared.has(file)) return undefined;
    const circle = (imports[file] ?? []).reduce(
      (found, next) => found ?? visit(next, [...path, file]),
      undefined,
    );
    cleared.add(file);
    return circle;
  };
  return Object.keys(imports)
    .map((file) => visit(file, []))
    .find(Boolean);
}

function pageFaults(files) {
  const imports = Object.fromEntries(
    Object.entries(files).map(([file, text]) => [file, importsOf(file, text)]),
  );
  const faults = Object.entries(imports).flatMap(([file, targets]) => {
    const [layer, view] = file.split("/");
    if (!PAGE.includes(layer)) return [`${file} is in no layer`];
    return targets.flatMap((target) => {
      const [to, other] = target.split("/");
      if (!PAGE.slice(0, PAGE.indexOf(layer) + 1).includes(to))
        return [`${file} imports up: ${target}`];
      const mayImportView = layer === "views" ? view === other : file === "app/views.ts";
      return to === "views" && !mayImportView ? [`${file} imports a view: ${target}`] : [];
    });
  });
  const circle = circleIn(imports);
  return circle ? [...faults, `a circle: ${circle}`] : faults;
}

function crateFaults(files) {
  return Object.entries(files).flatMap(([file, text]) => {
    const allowed = CRATE.slice(0, CRATE.indexOf(file.split(/[/.]/)[0]) + 1);
    const code = text.replace(/\/\/.*/g, "");
    // As many `super`s as reach the crate's root are one more way to say `crate`.
    const depth = file.split("/").length - Number(file.endsWith("mod.rs"));
    const paths = new RegExp(`(?:crate::|^use (?:super::){${depth}})(\\w+|\\{)`, "gm");
    const upward = [...code.matchAll(paths)].filter(([, name]) => !allowed.includes(name));
    return upward.map(([path]) => `${file} imports up: ${path}`);
  });
}

/** Which files each file imports from beside it. A folder's `mod.rs` may import, and be imported. */
const siblingImports = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([file, text]) => {
      const lists = [...text.matchAll(/^use super::([^;]*);/gm)].map(([, list]) => list);
      const names = lists.flatMap((list) =>
        list.startsWith("{") ? list.match(/\w+/g) : /\w+/.exec(list),
      );
      const beside = names.map((name) => posix.join(posix.dirname(file), `${name}.rs`));
      return [file, beside.filter((other) => other in files && other !== file)];
    }),
  );

test("the page has no upward import, no circle, and no view that imports another", () => {
  assert.deepEqual(pageFaults(filesIn("www", /\.(tsx?|s?css)$/)), []);
});

test("the crate has no upward import, and no circle of files", () => {
  const { "lib.rs": _, ...modules } = filesIn("src", /\.rs$/);
  assert.deepEqual(crateFaults(modules), []);
  assert.equal(circleIn(siblingImports(modules)), undefined);
});

test("each kind of wrong import is noticed", () => {
  const from = (path) => `import type { A } from "${path}";`;
  for (const [faults, words] of [
    [pageFaults({ "core/a.ts": from("../kit/b.ts") }), /imports up/],
    [pageFaults({ "kit/a.ts": 'import "../views/x/b.css";' }), /imports up/],
    [pageFaults({ "views/x/a.ts": from("../y/b.ts") }), /imports a view/],
    [pageFaults({ "app/App.tsx": from("../views/y/b.ts") }), /imports a view/],
    [pageFaults({ "lecture/a.ts": from("../views/y/b.ts") }), /imports a view/],
    [pageFaults({ "kit/a.ts": from("./b.ts"), "kit/b.ts": from("./a.ts") }), /a circle/],
    [pageFaults({ "misc/a.ts": "" }), /no layer/],
    [crateFaults({ "scheme/a.rs": "use crate::lab::Scenario;" }), /imports up/],
    [crateFaults({ "scheme/a.rs": "use crate::Scenario;" }), /imports up/],
    [crateFaults({ "scheme/mod.rs": "use super::lab::Scenario;" }), /imports up/],
    [
      [circleIn(siblingImports({ "x/a.rs": "use super::b::B;", "x/b.rs": "use super::{C, a};" }))],
      /a.rs → x.b.rs/,
    ],
  ]) {
    assert.match(faults.join(), words);
  }
});
