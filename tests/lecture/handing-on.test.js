// The two saved files and the PDF, and what may and may not be in them.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { BUILT_IN } from "../../www/lecture/built-in/index.ts";
import { onDisk } from "../support/files.js";
import {
  box,
  choose,
  fileOf,
  lectureIn,
  openWith,
  pdfOf,
  row,
  SLIDES,
  slideNumber,
  titles,
  warning,
} from "../support/lecture.js";
import { button, idle, linkTo, open, readLink, saved, server, status } from "../support/page.js";
import { readPdf } from "../support/pdf.js";

test("her file plays offline in another browser, and opens for editing with its notes", async (t) => {
  const file = await saved(await openWith(t, SLIDES), "Save for me");
  assert.equal(file.name, "week-9-with-notes.html");
  const page = await open(t, { url: onDisk(t, file), offline: true });
  assert.equal(await slideNumber(page), 1);
  await page.keyboard.press("End");
  await page.reload();
  assert.equal(await status(page), "12 of 12 recovered");
  await button(page, "End lecture").click();
  await row(page, 3).click();
  assert.equal(await box(page, "Notes").inputValue(), "Note three");
  await box(page, "Title").fill("Edited");
  const again = await saved(page, "Save for me");
  assert.equal(lectureIn(again.text).slides[2].title, "Edited");
  assert.ok(Math.abs(again.bytes.length - file.bytes.length) < 200);

  const later = await page.context().newPage();
  await later.goto(page.url().split("#")[0]);
  await later.getByText("This is your edited copy").waitFor();
  for (const key of ["End", "PageUp"]) await later.keyboard.press(key);
  assert.equal(await later.getByRole("heading", { level: 1 }).innerText(), "Edited");
  await later.close();

  // Her file has the notes in it, and no other file that is saved from it may.
  assert.doesNotMatch((await saved(page, "Save for students")).text, /Note three/);
  await button(page, "Share").click();
  assert.doesNotMatch((await saved(page, "Save page")).text, /Note three/);
});

test("the students' file has every slide live, and no notes, ours included", async (t) => {
  const lecturer = await openWith(t);
  await button(lecturer, "A 15-minute talk").click();
  await row(lecturer, 2).click();
  await box(lecturer, "Notes").fill("Exam question 4");
  const [mine, theirs] = [
    await saved(lecturer, "Save for me"),
    await saved(lecturer, "Save for students"),
  ];
  const notes = BUILT_IN.flatMap(({ slides }) => slides.map((slide) => slide.notes));
  for (const trace of [
    "Exam question",
    ...notes.map((text) => JSON.stringify(text).slice(1, 50)),
  ]) {
    assert.deepEqual(
      [mine.text.includes(trace), theirs.text.includes(trace)],
      [true, false],
      trace,
    );
  }
  const page = await open(t, { url: onDisk(t, theirs), offline: true, size: [390, 844] });
  await button(page, "Next slide").click();
  await server(page, 4).click();
  assert.match(await status(page), /Server 4 lied/);
});

test("the students' file has no class's word or key, in any slide's link", async (t) => {
  const own = JSON.stringify({ ...EXAMPLE, seed: "dealt-seed" });
  const secret = { word: "QUARK", seed: "hidden-seed", heads: 20, own };
  const slides = [
    { link: linkTo({ view: "class", class: { ...secret, step: "pool" } }, JSON.parse(own)) },
    { link: linkTo({ phase: "result", class: secret }) },
    { link: linkTo({ class: secret }).replace("c=", "c=0") },
  ];
  const page = await openWith(t, slides);
  await row(page, 1).click();
  const { text } = await saved(page, "Save for students");
  const states = [...text.matchAll(/v=1&(?:amp;)?s=([\w-]+)/g)].map(([, state]) =>
    Buffer.from(state, "base64url"),
  );
  assert.ok(states.length >= 2);
  assert.doesNotMatch([text, ...states].join(), /QUARK|hidden-seed|dealt-seed/);
  const [first, second] = lectureIn(text)
    .slides.slice(0, 2)
    .map(({ link }) => readLink(link).cursor);
  assert.deepEqual([first.view, first.class.step, second.phase], ["class", "pool", "result"]);

  await button(page, "Duplicate slide").click();
  await page.getByRole("tab", { name: "Protocol" }).click();
  await button(page, "Update from the screen").click();
  await button(page, "Save for students").click();
  assert.match(
    await warning(page),
    /Nothing was saved. Slide 2 shows the scenario from which your class/,
  );
});

const AWKWARD = [
  "</script><script>window.ran = 1</script>",
  '<img src="http://127.0.0.1:9/a.png" onerror="window.ran = 1">',
  "<!-- <script>",
  "[click](javascript:window.ran=1)",
  "<javascript:window.ran=1>",
  "![picture](http://127.0.0.1:9/b.png)",
];
const COMMANDS = String.raw`$\href{javascript:window.ran=1}{x} \includegraphics{http://127.0.0.1:9/c.png} \htmlClass{x}{y}$`;

test("titles, text and notes stay text in the page, the saved file, the presenter's window and the PDF", async (t) => {
  const text = [...AWKWARD, COMMANDS, "[fine](https://example.org/)"].join("\n\n");
  const title = AWKWARD.join(" ");
  const lecturer = await openWith(t, [
    { title, text, notes: text },
    { ...SLIDES[1], title, question: text },
  ]);
  await box(lecturer, "Name of the lecture").fill(`</title>${title}`);
  const page = await open(t, { url: onDisk(t, await saved(lecturer, "Save for me")) });
  const staysText = async (where) => {
    const shown = await where.locator("#app").innerText();
    for (const words of AWKWARD) assert.ok(shown.includes(words), words);
    const found = await where.evaluate(() => [
      window.ran,
      ...new Set(
        [...document.querySelectorAll("#app :is(img, script, [href])")].map((one) =>
          one.getAttribute("href"),
        ),
      ),
    ]);
    assert.deepEqual(found, [undefined, "https://example.org/"]);
  };
  await staysText(page);
  assert.equal(await page.title(), `</title>${title}`);
  const [presenter] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  await presenter.getByRole("timer").waitFor();
  await staysText(presenter);
  await page.keyboard.press("PageDown");
  await staysText(page);
  await button(page, "End lecture").click();
  const pdf = await pdfOf(page);
  await staysText(page);
  for (const words of AWKWARD) assert.ok(readPdf(pdf).text.includes(words), words);
  assert.doesNotMatch(pdf.toString("latin1"), /\/URI \((?!https:\/\/example.org)/);
});

test("text that is very long or deeply nested is shown, and breaks nothing", async (t) => {
  const texts = [
    ">".repeat(9000),
    `$${"{".repeat(4000)}x${"}".repeat(4000)}$`,
    "*a ".repeat(40_000),
    "$\\def\\a{\\a\\a}\\a$",
  ];
  const page = await openWith(
    t,
    texts.map((text) => ({ title: "T", text })),
  );
  await row(page, 3).click();
  await page.getByText("Beyond 10,000 characters").waitFor();
  await button(page, "Play lecture").click();
  for (const text of texts) {
    assert.ok((await page.getByRole("main").innerText()).includes(text.slice(0, 8)));
    await page.keyboard.press("PageDown");
  }
});

test("opening a colleague's file reads its lecture, and runs and fetches nothing", async (t) => {
  const page = await openWith(t, SLIDES);
  const { text } = await saved(page, "Save for me");
  const added = `<script>window.ran = top.ran = 1</script><img src="http://127.0.0.1:9/a.png">
    <link rel="stylesheet" href="http://127.0.0.1:9/a.css"><iframe src="http://127.0.0.1:9/"></iframe>`;
  await choose(
    page,
    fileOf(text.replace("<head>", `<head>${added}`).replace("Welcome", "Theirs"), "theirs.html"),
  );
  assert.deepEqual(
    [(await titles(page))[0], await page.evaluate(() => window.ran)],
    ["Theirs", undefined],
  );
  assert.doesNotMatch((await saved(page, "Save for students")).text, /top\.ran/);
});

test("the PDF has each slide on a 16:9 page in vectors, with no notes, whatever the window and theme", async (t) => {
  const slides = [...SLIDES, { title: "Broken", link: "story/nowhere" }, { link: "privacy/liars" }];
  const page = await openWith(t, slides, { size: [390, 844], colorScheme: "dark" });
  const input = await pdfOf(page);
  const tool = (name, ...words) =>
    execFileSync(name, [...words, "-"], { input, encoding: "latin1" });
  assert.match(tool("pdfinfo"), /Pages: +6\n.*Page size: +960 x 540 pts/s);
  assert.equal(
    tool("pdfimages", "-list").trim().split("\n").length,
    2,
    "no line but the heading's",
  );
  const { text } = readPdf(input);
  const wanted = [
    /Welcome\s+Today: codes/,
    /How many spares.*fits 6 of 7/s,
    /decoder names server 7/,
    /12 of 12 recovered/,
    /cannot be drawn/,
    /word, of minimum distance/,
  ];
  for (const [i, sheet] of execFileSync("pdftotext", ["-layout", "-", "-"], {
    input,
    encoding: "utf8",
  })
    .split("\f")
    .slice(0, -1)
    .entries()) {
    assert.match(sheet.replace(/ +/g, " "), wanted[i]);
  }
  assert.doesNotMatch(text, /Note /);
  const corner = tool(
    "pdftoppm",
    "-gray",
    "-f",
    "3",
    "-l",
    "3",
    "-r",
    "10",
    "-x",
    "60",
    "-y",
    "40",
    "-W",
    "1",
    "-H",
    "1",
  );
  assert.ok(corner.charCodeAt(corner.length - 1) > 200, "the paper is light");
});

test("Ctrl+P in a lecture prints all of it, and Back returns to the slide", async (t) => {
  const page = await openWith(t, SLIDES);
  await page.keyboard.press("F5");
  await page.keyboard.press("End");
  await page.keyboard.press("Control+p");
  await button(page, "Print or save as PDF").waitFor();
  await idle(page);
  assert.equal(readPdf(await page.pdf({ preferCSSPageSize: true })).pages, 4);
  await button(page, "← Back").click();
  assert.equal(await slideNumber(page), 4);
});
