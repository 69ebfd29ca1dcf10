// Finds the styles that only the order of the style sheets decides.
import { readdirSync, readFileSync } from "node:fs";
import Specificity from "@bramus/specificity";

const STATE = /:(hover|focus-visible)/g;

export const SHEETS = Object.fromEntries(
  readdirSync("www", { recursive: true })
    .filter((name) => name.endsWith(".css"))
    .map((name) => `www/${name}`)
    .concat("node_modules/katex/dist/katex.css")
    .map((path) => [path, readFileSync(path, "utf8")]),
);

/** In the browser: every rule with its nesting undone and its shorthands spelt out. */
function flatten(sheets) {
  const sides = {
    "inline-start": "left",
    "inline-end": "right",
    "block-start": "top",
    "block-end": "bottom",
  };
  const physical = (name) => name.replace(/(inline|block)-(start|end)/, (side) => sides[side]);
  const walk = (rules, outer) =>
    [...rules].flatMap((rule) => {
      if (rule instanceof CSSMediaRule)
        return walk(rule.cssRules, { ...outer, media: rule.conditionText });
      if (!(rule instanceof CSSStyleRule)) return [];
      const { style, selectorText, cssRules } = rule;
      const own = { ...outer, selector: selectorText.replaceAll("&", `:is(${outer.selector})`) };
      // A shorthand with var() in it has no longhand values yet.
      const values = [...style].map((name) => [
        physical(name),
        style.getPropertyValue(name) || style.cssText,
      ]);
      return [{ ...own, values }, ...walk(cssRules, own)];
    });
  return Object.entries(sheets).flatMap(([file, text]) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    return walk(sheet.cssRules, { file, media: "all" });
  });
}

/** In the browser: each set of rules that some element matches. */
function matchingSets(rules) {
  const matches = new Map();
  rules.forEach(([selector, media], i) => {
    if (!matchMedia(media).matches) return;
    for (const element of document.querySelectorAll(selector)) {
      matches.set(element, `${matches.get(element) ?? ""} ${i}`);
    }
  });
  return [...new Set(matches.values())];
}

function tiesAmong(rules) {
  const winners = new Map();
  for (const rule of rules) {
    for (const [name, value] of rule.values) {
      const [key, claim] = [rule.pseudo + name, { ...rule, name, value }];
      const rivals = winners.get(key) ?? [];
      const lead = rivals.length > 0 ? Specificity.compare(rule.weight, rivals[0].weight) : 1;
      // Within one sheet the later rule wins, whatever the order of the sheets.
      if (lead >= 0)
        winners.set(key, [...rivals.filter(({ file }) => lead === 0 && file !== rule.file), claim]);
    }
  }
  return [...winners.values()]
    .filter((claims) => claims.some(({ value }) => value !== claims[0].value))
    .map(
      (claims) =>
        `${claims[0].name}: ${claims.map(({ file, selector }) => `${selector} in ${file}`).join(" against ")}`,
    );
}

/** Gives a check of the page as it stands: where do two sheets tie, with different values? */
export async function tieFinder(page, sheets = SHEETS) {
  const flat = (await page.evaluate(flatten, sheets)).filter(({ values }) => values.length > 0);
  const rules = flat.flatMap((rule) =>
    Specificity.calculate(rule.selector).map((weight) => {
      const [selector, pseudo = ""] = weight.selectorString().split("::");
      return { ...rule, weight, selector, pseudo, plain: selector.replace(STATE, ":is(*)") };
    }),
  );
  const selectors = await page.evaluateHandle(
    (all) => all,
    rules.map(({ plain, media }) => [plain, media]),
  );
  const seen = new Set();
  return async () => {
    const sets = (await page.evaluate(matchingSets, selectors)).filter((set) => !seen.has(set));
    const ties = sets.flatMap((set) => {
      seen.add(set);
      const matched = set
        .trim()
        .split(" ")
        .map((i) => rules[i]);
      const atRest = matched.filter(({ plain, selector }) => plain === selector);
      return [...tiesAmong(atRest), ...tiesAmong(matched)];
    });
    return [...new Set(ties)];
  };
}
