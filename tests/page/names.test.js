// The names of a scenario's files, rows and columns.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { RUNGS } from "../../www/core/scenario/rungs.ts";
import { functionText } from "../../www/kit/moment/names.ts";
import { plan } from "../support/api.js";
import {
  alertText,
  button,
  caption,
  onRung,
  open,
  readLink,
  revisit,
  saved,
  show,
  table,
  tiles,
  type,
  view,
} from "../support/page.js";
import { unreadable } from "../support/text.js";

const box = (page, name) => page.getByRole("textbox", { name, exact: true });

test("a function takes its files' names, or keeps its letters if one has none", () => {
  const written = (candidate, files) => {
    const scenario = { ...EXAMPLE, n: 40, q: 67, m: 12, candidates: [candidate], names: { files } };
    return functionText(scenario, plan(scenario).basis[0]);
  };
  assert.equal(written("3*x1^2*x2 + x2 + 5", ["max", "x₁"]), "3 × max² × x₁ + x₁ + 5");
  assert.equal(written("x1*x12", [..."abcdefghijkl"]), "a × l");
  assert.equal(written("x1*x2", ["Dose"]), "x₁x₂");
});

test("typed names head the tables, change no number, and are kept by the link", async (t) => {
  const page = await open(t, { cursor: { phase: "store" } });
  const shares = await tiles(page);
  await button(page, "Files").click();
  await button(page, "Names…").click();
  await type(box(page, "Name of file 2"), "Price");
  await type(box(page, "Name for a row"), " shop ");
  await type(box(page, "Name for a column"), "w".repeat(25));
  assert.match(await alertText(page), /has 25 characters\. Shorten it to 24/);
  await type(box(page, "Name for a column"), "week");
  await button(page, "Close").click();
  const names = { files: ["", "Price"], row: "shop", column: "week" };
  await page.waitForURL(({ hash }) => readLink(hash.slice(1)).scenario.names?.column === "week");
  assert.deepEqual(readLink(page.url().split("#")[1]).scenario.names, names);

  const other = await open(t, { url: page.url() });
  assert.match(await view(other).innerText(), /File 1 is x1.*Price is x2/s);
  const [head, first] = await table(other, "File 1");
  assert.deepEqual([head.at(-1), first[0]], ["week 4", "shop 1"]);
  await button(other, "Store").click();
  assert.deepEqual(await tiles(other), shares);

  await button(page, "Names…").click();
  await type(box(page, "Name for a row"), "");
  await button(page, "Close").click();
  assert.equal((await table(page, "File 1"))[1].length, EXAMPLE.k);
});

test("a name stays text in the page, in a figure and in LaTeX", async (t) => {
  const [file, row] = ["<b>N_{1}^2 \\x $&", "\u2069K_1 </svg>"];
  const page = await revisit(t);
  const [cursor] = onRung(1, {}, { phase: "store" });
  await show(page, cursor, { ...RUNGS[0], names: { files: [file, "Days"], row } });
  assert.ok((await caption(page)).includes(`${file} for ${row.slice(1)} 1`));
  assert.equal(await view(page).locator("bdi *").count(), 0);
  await button(page, "Export").click();
  const { text: svg } = await saved(page, "Figure as SVG");
  assert.ok(
    svg.includes("&lt;b&gt;N_{1}^2") && svg.split("</svg>").length === svg.split("<svg").length,
  );
  if (await button(page, "Close").count()) await button(page, "Close").click();
  await button(page, "Export").click();
  const { text: latex } = await saved(page, "Worked example in LaTeX");
  assert.match(latex, /File 1 is called \\texttt\{\\symbol\{60\}b\\symbol\{62\}N\\symbol\{95\}/);
});

test("the longest names leave every step readable", async (t) => {
  const files = ["Systolic pressure (mmHg)", "Diastolic pressure, mmHg"];
  const names = { files, row: "volunteer in the trial", column: "week of the follow-up" };
  for (const options of [{}, { size: [390, 844], isMobile: true }]) {
    const page = await open(t, options);
    for (const phase of ["files", "points", "store", "query", "decode"]) {
      for (const [cursor, scenario] of [[{ phase }, EXAMPLE], onRung(1, {}, { phase })]) {
        await show(page, cursor, { ...scenario, names });
        assert.deepEqual(await unreadable(page), [], await page.title());
      }
    }
  }
});
