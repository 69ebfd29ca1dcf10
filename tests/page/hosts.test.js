// The page on a course site, which adds to its address, frames it, or limits what it may run.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { button, linkTo, open, saved, show, status, view } from "../support/page.js";
import { serve } from "../support/site.js";

const page = readFileSync("dist/index.html", "utf8");
const link = linkTo({ phase: "result" });
const hasTabs = async (frame) => (await frame.getByRole("tab").count()) > 0;
const offered = (frame, name) => frame.getByRole("textbox", { name, exact: true }).inputValue();

test("Moodle's embed=1 keeps the tabs, and our own flag drops them wherever it stands", async (t) => {
  const site = await serve(t, () => [page]);
  const tab = await open(t, { url: site });
  for (const [address, wanted] of [
    ["?embed=1", true],
    [`?forcedownload=0&embed=1#${link}`, true],
    [`?embed#${link}`, false],
    [`?embed=true#${link}`, false],
    [`?embed&embed=1#${link}`, false],
    [`?embed=1#embed&${link}`, false],
  ]) {
    await tab.goto("about:blank");
    await tab.goto(`${site}/${address}`);
    await view(tab).waitFor();
    assert.equal(await hasTabs(tab), wanted, address);
  }
  await button(tab, "Previous step").click();
  await tab.waitForURL(({ hash }) => hash.startsWith("#embed&v=1") && !hash.includes(link));
});

test("Share keeps the host's query, and its frame may go full screen", async (t) => {
  const query = "/file?id=7&sig=a%2Fb+c";
  const site = await serve(t, (url) => [url === query ? page : ""]);
  const tab = await open(t, { url: `${site}${query}#${link}` });
  await button(tab, "Share").click();
  assert.equal(await offered(tab, "Link"), `${site}${query}#${link}`);
  const code = await offered(tab, "Embed code");
  const [, frame] = (await open(t, { url: await serve(t, () => [code]) })).frames();
  assert.equal(await status(frame), "12 of 12 recovered");
  assert.equal(await hasTabs(frame), false);
  assert.equal(await frame.evaluate(() => document.fullscreenEnabled), true);
});

test("a page that was written into its frame offers no link, and says what to do", async (t) => {
  const escaped = page.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const course = `<meta charset="utf-8"><iframe width="1240" height="680" srcdoc="${escaped}"></iframe>`;
  const [, frame] = (await open(t, { url: await serve(t, () => [course]) })).frames();
  await button(frame, "Share").click();
  assert.match(await frame.getByRole("dialog").innerText(), /no link to it.*save the page/);
  assert.equal(await frame.getByRole("dialog").getByRole("textbox").count(), 0);
});

const NEEDED = /^ {4}(script-src .*)$/m.exec(readFileSync("docs/page.md", "utf8"))[1];
const under = (t, policy, html = page) =>
  serve(t, () => [html, { "content-security-policy": policy }]);

test("the documented policy is all that the page needs", async (t) => {
  const init = () => {
    window.violations = [];
    addEventListener("securitypolicyviolation", (event) =>
      violations.push(event.violatedDirective),
    );
  };
  const tab = await open(t, { url: await under(t, `default-src 'none'; ${NEEDED}`), init });
  // Large enough to need the worker.
  await show(tab, { phase: "result" }, { ...EXAMPLE, n: 415, q: 821, faults: [] });
  assert.equal(await status(tab), "400 of 400 recovered");
  await button(tab, "Export").click();
  assert.equal((await saved(tab, "Figure as PNG")).bytes.toString("latin1", 1, 4), "PNG");
  assert.deepEqual(await tab.evaluate(() => window.violations), []);
  assert.ok(await tab.getByText("content security policy").isHidden());
});

test("a stricter policy is named as the cause, also by a saved page", async (t) => {
  const tab = await open(t, { mayThrow: /refused|Trusted/ });
  await button(tab, "Share").click();
  const copy = (await saved(tab, "Save page")).text;
  for (const [policy, html] of [
    ["default-src 'self'"],
    ["default-src 'self'", copy],
    ["script-src 'self'"],
    ["script-src 'unsafe-inline'"],
    ["style-src 'self'"],
    ["require-trusted-types-for 'script'"],
    ["sandbox"],
  ]) {
    await tab.goto(await under(t, policy, html));
    await tab.getByText("content security policy").waitFor();
    const text = await tab.locator("body").innerText();
    assert.ok(text.includes(NEEDED) && !text.includes("too old"), `${policy}: ${text}`);
  }
});
