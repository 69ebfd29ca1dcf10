// Every style sheet is in its layer of the cascade, and keeps to its own part of the page.
import assert from "node:assert/strict";
import { posix } from "node:path";
import { test } from "node:test";
import { filesIn } from "../support/files.js";

const ALL = Object.entries(filesIn("www", /\.css$/));
const isList = ([file]) => file.endsWith("styles.css");
const SHEETS = ALL.filter((entry) => !isList(entry));

test("every sheet is listed once, in the layer of its folder", () => {
  const listed = ALL.filter(isList).flatMap(([list, text]) =>
    [...text.matchAll(/@import "(.*)" layer\((\w+)\)/g)].map(([, path, layer]) => {
      assert.ok([list.split("/")[0], "export"].includes(layer), path);
      return posix.join(posix.dirname(list), path);
    }),
  );
  assert.deepEqual(listed.sort(), SHEETS.map(([file]) => file).sort());
});

test("a view's sheets apply only inside that view", () => {
  for (const [file, text] of SHEETS) {
    const [layer, view] = file.split("/");
    const outermost = text.match(/^[^\s/}].*/gm);
    if (layer === "views") assert.deepEqual(outermost, [`:where([data-view="${view}"]) {`], file);
  }
});

test("every sheet means the same by a phone", () => {
  const agreed = /779px\), \(max-height: 440px|780px\) and \(min-height: 441px|min-width: 640px/;
  for (const [file, css] of SHEETS) {
    for (const query of css.match(/@media.*(779|780)px.*/g) ?? [])
      assert.match(query, agreed, file);
  }
});
