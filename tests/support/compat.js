// What the promised browsers lack, by MDN's tables.
import { createRequire } from "node:module";
import config from "../../vite.config.ts";

export const TABLES = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** The oldest version of each browser, such as `{ safari: "17.2" }`. */
export const PROMISED = Object.fromEntries(
  config.build.target.map((target) => /(\D+)(.*)/.exec(target).slice(1)),
);

function supports({ __compat: { support } }, browser, version) {
  const reached = (since) => Number.parseFloat(String(since).replace("≤", "")) <= Number(version);
  return [support[browser]]
    .flat()
    .some(
      (entry) =>
        !(entry.flags || entry.prefix || entry.alternative_name) &&
        reached(entry.version_added) &&
        !reached(entry.version_removed),
    );
}

export const isLacking = (feature, browsers = PROMISED) =>
  Boolean(feature?.__compat) &&
  Object.entries(browsers).some((browser) => !supports(feature, ...browser));

/** The properties, keywords, selectors, at-rules and functions of minified CSS that are lacking. */
export function lackingCss(css) {
  const { properties, selectors, types, "at-rules": atRules } = TABLES.css;
  const functions = { ...types, ...types.color, ...types["easing-function"] };
  const found = (pattern, text = css) => [...text.matchAll(pattern)].map(([, ...parts]) => parts);
  const named = (pattern, table, text) =>
    found(pattern, text)
      .flat()
      .filter((name) => isLacking(table[name] ?? table[`${name}-function`]));
  const declared = found(/[{;]([a-z-]+):([^;{}]*)(?=[;}])/g).flatMap(([name, value]) =>
    isLacking(properties[name])
      ? [name]
      : named(/([a-z-]+)/g, properties[name] ?? {}, value).map((word) => `${name}: ${word}`),
  );
  const all = [
    ...declared,
    ...named(/:([a-z-]+)/g, selectors, found(/([^{};]*)\{/g).join(" ")),
    ...named(/@([a-z-]+)/g, atRules),
    ...named(/([a-z-]+)\(/g, functions),
    ...(css.includes("&") && isLacking(selectors.nesting) ? ["nesting"] : []),
  ];
  return [...new Set(all)].sort();
}

/** The globals, as `[name]`, and their members, as `[name, member]`, that a browser lacks. */
export function lackingScript(browsers) {
  return Object.entries({ ...TABLES.api, ...TABLES.javascript.builtins }).flatMap(
    ([name, feature]) => [
      ...(isLacking(feature, browsers) ? [[name]] : []),
      ...Object.keys(feature)
        .filter((member) => isLacking(feature[member], browsers))
        .map((member) => [name, member.replace(/_static$/, "")]),
    ],
  );
}
