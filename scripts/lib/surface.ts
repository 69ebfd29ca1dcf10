// Cuts the package's public module out of the bindings, which also hold the page's own calls.

/** One declaration with its comment: up to a line that ends it in the first column. */
const DECLARATION = /^(?:\/\*\*\n(?: \*.*\n)+)?export (?:.*;|.*\{\n(?:.*\n)*?\})$/gm;
const INTERNAL_MEMBER = /^ +\/\*\*\n +\* @internal.*\n +\*\/\n.*\n/gm;
/** Of the raw exports of the wasm, only its memory means anything to a caller. */
const RAW_EXPORT = /^ +readonly (?!memory:).*\n/gm;

export function publicSurface(bindingTypes: string): { types: string; module: string } {
  const types = [...bindingTypes.matchAll(DECLARATION)]
    .map(([declaration]) => declaration.replace(INTERNAL_MEMBER, ""))
    .filter((declaration) => !declaration.includes("@internal"))
    .map((text) => (text.includes("interface InitOutput") ? text.replace(RAW_EXPORT, "") : text))
    .join("\n\n");
  const calls = [...types.matchAll(/^export function (\w+)/gm)].map(([, name]) => name);
  return {
    types: `${types}\n`,
    module: `export { default, ${calls.join(", ")} } from "./internal.js";\n`,
  };
}
