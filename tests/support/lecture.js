// Makes, opens and reads lectures, through the page as a lecturer does.
import { button, idle, linkTo, open } from "./page.js";

export const drawer = (page) => page.getByRole("complementary", { name: "Lecture", exact: true });
export const box = (page, name) => drawer(page).getByRole("textbox", { name, exact: true });
export const rows = (page) => page.getByRole("list", { name: "Slides" }).getByRole("listitem");
export const row = (page, number) =>
  rows(page)
    .nth(number - 1)
    .getByRole("button");
export const menu = (page) => page.getByRole("combobox", { name: "Lectures" });
export const warning = (page) => drawer(page).getByRole("alert").innerText();

/** The names in the list, without the numbers and the thumbnails. */
export const titles = (page) =>
  rows(page).evaluateAll((all) =>
    all.map((one) => one.querySelector("[aria-hidden] + span").textContent),
  );

/** The number of the slide that is up. */
export const slideNumber = async (page) =>
  Number.parseInt(
    await page
      .getByRole("banner")
      .getByText(/^\d+ \/ \d+$/)
      .innerText(),
    10,
  );

export const lectureOf = (slides, title = "Week 9") => ({
  format: "sppc-lecture",
  version: 1,
  title,
  slides,
});

export const fileOf = (content, name = "week 9.json") => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)),
});

/** Chooses a file in the drawer, and waits until it is opened or refused. */
export async function choose(page, file) {
  await page.getByLabel("Lecture file").setInputFiles(file);
  await page.getByText(file.name).first().waitFor();
  await idle(page);
}

export const SLIDES = [
  { title: "Welcome", text: "Today: **codes**", notes: "Note one" },
  { title: "A liar", link: "story/liar", question: "How many spares?", notes: "Note $2B$" },
  { title: "Decoding", link: linkTo({ phase: "decode" }), notes: "Note three" },
  { title: "Result", link: linkTo({ phase: "result" }) },
];

/** A first visit, with the drawer open on these slides. */
export async function openWith(t, slides, options) {
  const page = await open(t, options);
  await button(page, "Lecture").click();
  if (slides) await choose(page, fileOf(lectureOf(slides)));
  return page;
}

export const lectureIn = (html) =>
  JSON.parse(/<script type="application\/json" id="sppc-lecture">(.*?)<\/script>/s.exec(html)[1]);

export async function pdfOf(page) {
  await button(page, "Print as a PDF").click();
  await button(page, "Print or save as PDF").waitFor({ timeout: 120_000 });
  await idle(page);
  return page.pdf({ preferCSSPageSize: true });
}

export async function discard(page) {
  await button(page, "Discard lecture").click();
  await button(page, "Discard it").click();
  await page.getByRole("dialog", { includeHidden: true }).waitFor({ state: "detached" });
}
