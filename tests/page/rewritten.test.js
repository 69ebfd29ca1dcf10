// Links that a chat or mail program rewrote.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EXAMPLE } from "../../www/core/scenario/presets.ts";
import { inData, linkTo, open, PAGE, readLink, status } from "../support/page.js";

const html = (link) => link.replaceAll("&", "&amp;");
const percent = encodeURIComponent;
const wrapped = (gap) => (link) => link.replace(/.{37}/g, `$&${gap}`);
const ENDINGS = [...`)]}>"'.,;:!?*_-~…”»。`, ").", "%22", "%29.", "%20", "&gt;", "&quot;"];

const REWRITES = [
  html,
  percent,
  (link) => html(html(link)),
  (link) => percent(percent(link)),
  (link) => percent(html(link)),
  (link) => html(percent(html(html(link)))),
  (link) => link.replaceAll("=", "%3d"),
  (link) => link.replaceAll("&", "%26"),
  (link) => link.replaceAll("&", "&#38;").replaceAll("=", "&#x3D;"),
  (link) => link.replace(/[&=]/g, "%20$&%20"),
  (link) => link.replace(/[&_-]/g, "\\$&"),
  (link) => `%20${link}%20and%20so%20on`,
  ...["%20", "%2520", "+", "%0D%0A%3E%20", "%E2%80%8B", "%C2%AD", "&nbsp;"].map(wrapped),
  ...ENDINGS.flatMap((ending) => [
    (link) => html(link) + ending,
    (link) => link.replace(/&|$/g, `${ending}$&`),
    (link) => link.split("&").reverse().join("&") + ending,
  ]),
];

const LINKS = [
  ...["link", "tour"].flatMap((name) =>
    readFileSync(`tests/releases/v1/${name}.txt`, "utf8").trim().split("\n"),
  ),
  linkTo(inData({ formula: "a &amp; b%20" }), { ...EXAMPLE, seed: "%26 &amp; ???>>>~~~)." }),
];

test("a rewritten link means what it meant", () => {
  assert.equal(readLink(LINKS.at(-1)).scenario.seed, "%26 &amp; ???>>>~~~).");
  for (const link of LINKS) {
    for (const rewrite of REWRITES) {
      assert.deepEqual(readLink(rewrite(link)), readLink(link), rewrite(link));
    }
  }
});

test("a link that lost anything is refused, rewritten or not", () => {
  const link = LINKS.at(-1);
  for (const rewrite of [String, html, percent, wrapped("%20")]) {
    for (let at = 1; at < link.length; at++) {
      for (const damaged of [link.slice(0, at), link.slice(0, at) + link.slice(at + 1)]) {
        assert.throws(() => readLink(`${rewrite(damaged)}).`), /cut short/, damaged);
      }
    }
    assert.throws(() => readLink(rewrite(link.replace("v=1", "v=2"))), /newer/);
  }
});

test("a rewritten short link keeps its page", () => {
  const links = ["story%2Fliar", "story%252fliar).", "%20story/liar", "story/liar%20and%20so%20on"];
  for (const link of [...links, ...ENDINGS.map((ending) => `story/liar${ending}`)]) {
    assert.equal(readLink(link).cursor.story.scene, "liar", link);
  }
  assert.throws(() => readLink("story%2Flia"), /no page “lia”/);
});

test("the page opens a rewritten link, and keeps its embed flag", async (t) => {
  const link = linkTo({ phase: "result" }, { ...EXAMPLE, n: 22 });
  for (const [address, mode] of [
    [`#${html(html(link))}”.`, "page"],
    [`#${html(`embed&${link}`)}`, "embed"],
    [`#${percent(percent(`embed&${link}`))})`, "embed"],
    [`?from=mail&amp;embed#${percent(link)}`, "embed"],
  ]) {
    const page = await open(t, { url: PAGE + address });
    assert.equal(await status(page), "28 of 28 recovered", address);
    assert.equal(await page.locator("html").getAttribute("data-mode"), mode);
  }
});
