import { execFileSync } from "node:child_process";

export function readPdf(bytes) {
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: bytes, encoding: "utf8" });
  return { text: text.replace(/[^\S\n]+/g, " "), pages: text.split("\f").length - 1 };
}

/** Prints the document that a button opens, and goes back to the page. */
export async function printed(page, name) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  await button(name).click();
  await button("Print or save as PDF").waitFor();
  const pdf = readPdf(await page.pdf({ format: "A4" }));
  await button("← Back").click();
  return pdf;
}
