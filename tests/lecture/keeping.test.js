// A lecture is hours of work, and nothing that the browser or another tab does may lose it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  box,
  choose,
  discard,
  drawer,
  fileOf,
  lectureIn,
  lectureOf,
  menu,
  openWith,
  row,
  SLIDES,
  slideNumber,
  titles,
  warning,
} from "../support/lecture.js";
import { alertText, button, linkTo, open, PAGE, saved, status, table } from "../support/page.js";

const NAMES = SLIDES.map(({ title }) => title);
const released = (name) => readFileSync(`tests/releases/lecture-v1/${name}`, "utf8");

async function secondTab(page) {
  const other = await page.context().newPage();
  await other.goto(PAGE);
  await button(other, "Lecture").click();
  return other;
}

const stored = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("sppc-lecture "))
      .map(([, text]) => JSON.parse(text)),
  );

async function assertIsReleased(page) {
  assert.deepEqual(await titles(page), ["Welcome", "A liar", "The results"]);
  await row(page, 2).click();
  assert.equal(await box(page, "Question").inputValue(), "How many spare answers?");
  assert.equal(await box(page, "Notes").inputValue(), "Two, so $2B$. </script>");
  await row(page, 3).click();
  assert.equal(await status(page), "12 of 12 recovered");
  const values = (await table(page, "Recovered values")).flat().filter(Number.isInteger);
  assert.deepEqual(values, JSON.parse(released("values.json")));
}

test("a file of version 1 opens whole, with the same numbers", async (t) => {
  const page = await openWith(t);
  await choose(page, fileOf(released("lecture.html"), "lecture.html"));
  await assertIsReleased(page);
});

test("a lecture of version 1 in the browser's storage opens whole", async (t) => {
  const init = `if (top === window) Object.assign(localStorage, ${released("storage.json")})`;
  await assertIsReleased(await openWith(t, undefined, { init }));
});

test("each letter is kept at once, and a reload returns to the same lecture and slide", async (t) => {
  const page = await openWith(t, SLIDES);
  await button(page, "New lecture").click();
  await button(page, "Add this slide").click();
  await box(page, "Notes").pressSequentially("Last words");
  await page.reload();
  assert.equal(await box(page, "Notes").inputValue(), "Last words");
  await menu(page).selectOption({ label: "Week 9" });
  assert.deepEqual(await titles(page), NAMES);
});

test("two tabs edit one lecture in turns, and both edits stay", async (t) => {
  const page = await openWith(t, SLIDES);
  const other = await secondTab(page);
  await row(page, 2).click();
  await row(other, 1).press("Delete");
  await page.getByText("Welcome").first().waitFor({ state: "detached" });
  await box(page, "Title").fill("Renamed");
  await other.getByText("Renamed").first().waitFor();
  assert.deepEqual(await titles(other), ["Renamed", ...NAMES.slice(2)]);

  // Undoing the deletion in place would wipe out the new title.
  await button(other, "Undo").click();
  assert.match(await warning(other), /Both are kept/);
  const all = (await stored(other)).map(({ slides }) => slides.map(({ title }) => title).join());
  assert.deepEqual(all.sort(), [["Renamed", ...NAMES.slice(2)].join(), NAMES.join()]);
});

test("a write that crosses another tab's is kept as a copy", async (t) => {
  const page = await openWith(t, SLIDES);
  const other = await secondTab(page);
  const [key, text] = await other.evaluate(() =>
    Object.entries(localStorage).find(([name]) => name.startsWith("sppc-lecture ")),
  );
  await row(page, 1).click();
  await box(page, "Notes").fill("Mine");
  // The other tab writes what it made of the lecture as it was before that edit reached it.
  await other.evaluate(
    ([k, v]) => localStorage.setItem(k, v),
    [key, text.replace("Note one", "Theirs")],
  );
  assert.match(await warning(page), /Both are kept/);
  assert.deepEqual((await stored(page)).map(({ slides }) => slides[0].notes).sort(), [
    "Mine",
    "Theirs",
  ]);
  assert.equal(await box(page, "Notes").inputValue(), "Mine");
});

test("a lecture that another tab discards stays open here, and an edit keeps it", async (t) => {
  const page = await openWith(t, SLIDES);
  await discard(await secondTab(page));
  assert.match(await warning(page), /Another tab has discarded/);
  await box(page, "Name of the lecture").fill("Still here");
  assert.deepEqual(
    (await stored(page)).map(({ title, slides }) => [title, slides.length]),
    [["Still here", 4]],
  );
});

test("full storage is reported at once, with the file, and the edit outlasts a reload", async (t) => {
  const page = await openWith(t, SLIDES);
  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await row(page, 1).click();
  const long = "Hours of work. ".repeat(50);
  await box(page, "Notes").fill(long);
  assert.match(await warning(page), /storage is full or blocked/);
  const asked = [];
  page.on("dialog", (dialog) => asked.push(dialog.type()) && dialog.accept());
  await page.reload();
  assert.deepEqual([asked, await box(page, "Notes").inputValue()], [["beforeunload"], long]);
  assert.equal(lectureIn((await saved(page, "Save the file")).text).slides[0].notes, long);

  await page.evaluate(() => localStorage.removeItem(`filler ${2 ** 22}`));
  await box(page, "Title").fill("Room again");
  assert.equal(await drawer(page).getByRole("alert").count(), 0);
  assert.equal((await stored(page))[0].slides[0].notes, long);
});

test("blocked storage is reported as the drawer opens, and a lecture still plays", async (t) => {
  const init = () => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get });
  };
  const page = await openWith(t, undefined, { init });
  assert.match(await warning(page), /storage is full or blocked/);
  await choose(page, fileOf(lectureOf(SLIDES)));
  await button(page, "Play lecture").click();
  await page.keyboard.press("End");
  assert.equal(await slideNumber(page), 4);
});

test("a damaged or newer file is refused by name, and changes nothing", async (t) => {
  const page = await openWith(t, SLIDES);
  const [before, html] = [await stored(page), released("lecture.html")];
  for (const [i, [content, words]] of [
    [html.slice(0, html.indexOf("A liar")), /damaged: it was cut short/],
    [html.replace('"version":1', '"version":2'), /newer SPPC Lab, in version 2/],
    [{ ...lectureOf([]), version: "1" }, /has no version/],
    [lectureOf({}), /no list of slides/],
    [lectureOf([{}, null]), /slide 2 is not a slide/],
    [lectureOf([{ notes: ["a"] }]), /“notes” is not text in slide 1/],
    [readFileSync("dist/index.html", "utf8"), /holds no lecture/],
    ["", /holds no lecture/],
    ["%PDF-1.7\0\xff", /holds no lecture/],
  ].entries()) {
    await choose(page, fileOf(content, `bad ${i}.html`));
    assert.match(
      await warning(page),
      new RegExp(`^“bad ${i}.html” was not opened, and nothing changed`),
    );
    assert.match(await warning(page), words);
    assert.deepEqual([await stored(page), await titles(page)], [before, NAMES]);
  }
});

test("a file opens as editors save it, and opening it twice gives one lecture", async (t) => {
  const page = await openWith(t);
  const html = released("lecture.html");
  const encodings = [
    Buffer.from(`\ufeff${html.replaceAll("\n", "\r\n")}`),
    Buffer.from(`\ufeff${html}`, "utf16le"),
  ];
  for (const [i, buffer] of encodings.entries())
    await choose(page, { ...fileOf("", `${i}.htm`), buffer });
  assert.deepEqual(
    (await stored(page)).map(({ slides }) => slides.length),
    [3],
  );
});

test("lectures with one name are told apart in the menu", async (t) => {
  const page = await openWith(t, SLIDES);
  await choose(page, fileOf(lectureOf([{}]), "other.json"));
  assert.deepEqual(
    await menu(page)
      .getByRole("option", { name: /^Week 9/ })
      .allTextContents(),
    ["Week 9 (1 slide, no notes)", "Week 9 (4 slides, with notes)"],
  );
});

test("a newer lecture in the browser's storage is named, and left as it is", async (t) => {
  const text = JSON.stringify({ ...lectureOf([], "Next year’s"), version: 2 });
  const init = `if (top === window) localStorage["sppc-lecture new"] ??= ${JSON.stringify(text)}`;
  const page = await openWith(t, SLIDES, { init });
  await menu(page).selectOption({ label: "Next year’s (cannot be read)" });
  assert.match(await warning(page), /“Next year’s” was not opened.*newer SPPC Lab/);
  await button(page, "Add this slide").click();
  assert.equal(await page.evaluate(() => localStorage["sppc-lecture new"]), text);
});

test("Share sends a lecture's file to the drawer", async (t) => {
  const page = await open(t, { url: `${PAGE}#${linkTo()}` });
  await button(page, "Share").click();
  await page.getByLabel("Scenario file").setInputFiles(fileOf(released("lecture.html"), "l.html"));
  assert.match(await alertText(page), /holds a lecture. Press Lecture/);
});
