// The index against the paper's own numbering, its search, its links and its counterexamples.
import assert from "node:assert/strict";
import { test } from "node:test";
import { _outline } from "../../pkg/internal.js";
import { DESCRIPTORS } from "../../scripts/lib/page.ts";
import { readLink } from "../../www/core/link.ts";
import { COUNTEREXAMPLES } from "../../www/core/paper/counterexamples.ts";
import { itemWithId, search } from "../../www/core/paper/finding.ts";
import { ITEMS } from "../../www/core/paper/items.ts";
import { compare, run, runScheme, vector } from "../support/api.js";

const NUMBERS = vector("paper-numbers");
const labelOf = ({ kind, number }) => {
  if (kind === "equation") return `(${number})`;
  return number === "Appendix" ? number : `${kind[0].toUpperCase()}${kind.slice(1)} ${number}`;
};
const found = (typed) => search(typed).map(({ label }) => label);
const itemIn = (link) => readLink(link, DESCRIPTORS).cursor.paper.item;

test("the index has the paper's 86 items, in the paper's order, each with its own id", () => {
  assert.equal(NUMBERS.length, 86);
  assert.deepEqual(
    ITEMS.map(({ label }) => label),
    NUMBERS.map(labelOf),
  );
  const ids = [...ITEMS, ...COUNTEREXAMPLES].map(({ id }) => id);
  assert.equal(new Set(ids).size, ids.length);
});

test("an item's own scenario meets its need", () => {
  for (const { id, need } of [...ITEMS, ...COUNTEREXAMPLES]) {
    assert.ok(!need || need.holds(need.scenario, _outline(need.scenario).derived), id);
  }
});

test("the search finds an item by its number, however that is typed", () => {
  for (const { label } of ITEMS.filter(({ id }) => id !== "appendix"))
    assert.deepEqual(found(label), [label]);
  for (const typed of ["11", " eq 11", "Eq. (11)", "equation 11", "eq-11", "eq11"])
    assert.deepEqual(found(typed), ["(11)"], typed);
  for (const typed of ["table 3", "TABLE iii"]) assert.deepEqual(found(typed), ["Table III"]);
  assert.deepEqual(found("thm 1"), ["Theorem 1"]);
  assert.deepEqual(found("2"), [
    "Section II",
    "(2)",
    "Table II",
    "Lemma 2",
    "Remark 2",
    "Theorem 2",
  ]);
  assert.deepEqual(found("57"), []);
});

test("the search finds the field's own words, as a keyboard spells them", () => {
  for (const [typed, label] of [
    ["Shamir", "(14)"],
    ["MDS", "Lemma 2"],
    ["reed-solomon", "(27)"],
    ["erasure", "Lemma 2"],
    ["minimum distance", "Lemma 2"],
    ["generalized cauchy", "Lemma 3"],
    ["PIR", "(4)"],
    ["psi", "(23)"],
    ["one-time pad", "(47)"],
    ["overstated", "Lemma 6"],
    ["appendix", "Appendix"],
  ]) {
    assert.ok(
      found(typed).includes(label) && found(typed).length < 20,
      `${typed}: ${found(typed)}`,
    );
  }
  assert.deepEqual(found("<img src=x>"), []);
});

test("a short link names an item, also after a mail program or a sentence has had it", () => {
  for (const { id } of [...ITEMS, ...COUNTEREXAMPLES]) assert.equal(itemIn(`paper/${id}`), id);
  for (const link of [
    "paper/eq-11.",
    "paper/EQ-11)",
    "paper%2Feq-11",
    "paper/equation-11",
    "paper/eq11",
  ]) {
    assert.equal(itemIn(link), "eq-11", link);
  }
  assert.equal(itemIn("paper/table-III"), "table-3");
  assert.equal(itemIn("paper/section-III-A"), "section-3a");
  assert.equal(itemIn("paper"), "section-1");
  assert.throws(() => itemIn("paper/eq-57"), /no item “eq-57”.*eq-1 to eq-56, lemma-1 to lemma-7/);
});

test("each counterexample shows what its caveat says", () => {
  const scenarioOf = (id) => itemWithId(id).need.scenario;
  const costs = (id, scheme) => compare(scenarioOf(id)).find((entry) => entry.id === scheme);
  for (const { against } of COUNTEREXAMPLES) assert.ok(against.every(itemWithId));

  const sent = run(scenarioOf("share-sent"));
  assert.equal(sent.rounds[0].answers[2], sent.files[1][0][0]);
  assert.deepEqual(sent.result, sent.files[0]);

  assert.deepEqual(costs("equal-rate", "karpuk").rate, costs("equal-rate", "sppc").rate);
  assert.deepEqual(costs("no-penalty", "raviv-karpuk").rate, costs("no-penalty", "sppc").rate);
  assert.ok(costs("larger-upload", "raviv-karpuk").upload < costs("larger-upload", "sppc").upload);
  assert.equal(costs("no-upload", "obead-systematic").upload, null);

  const downloadPerRow = (scheme) => {
    const { downloaded, rows } = runScheme(scheme, scenarioOf("few-candidates"));
    return downloaded / rows;
  };
  assert.ok(downloadPerRow("obead-systematic") < downloadPerRow("sppc"));

  const { l, s, g } = _outline(scenarioOf("long-sum")).derived;
  assert.deepEqual([g, costs("long-sum", "sppc").serverComplexity], [1, l * s]);

  const word = run(scenarioOf("long-word"));
  assert.deepEqual([word.rounds[0].verdict, word.rounds[0].decoded.liars.length], ["correct", 9]);
});
