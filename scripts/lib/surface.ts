// Cuts the package's public module out of the bindings, which also hold the page's own calls.

/** One declaration with its comment: up to a line that ends it in the first column. */
const DECLARATION = /^(?:\/\*\*\n(?: \*.*\n)+)?export (?:.*;|.*\{\n(?:.*\n)*?\})$/gm;
const INTERNAL_MEMBER = /^ +\/\*\*\n +\* @internal.*\n +\*\/\n.*\n/gm;
const DOM_BOUND = /^export \w+ (?:InitInput|SyncInitInput|InitOutput)\b/m;

/**
 * In place of those, which name types that a project without the DOM lacks. The DOM's own
 * `WebAssembly.Module` fits any object. Of the wasm's raw exports, a caller can use only its memory.
 */
const START_TYPES = `/** The wasm's address, a \`Request\` or \`Response\` for it, its bytes, or its compiled module. */
export type InitInput = string | SyncInitInput;

/** The wasm's bytes, or its compiled \`WebAssembly.Module\`. */
export type SyncInitInput = object;

export interface InitOutput {
    readonly memory: typeof globalThis extends { WebAssembly: { Memory: { prototype: infer Memory } } }
        ? Memory
        : { readonly buffer: ArrayBuffer; grow(pages: number): number };
}`;

export function publicSurface(bindingTypes: string): { types: string; module: string } {
  const types = [...bindingTypes.matchAll(DECLARATION)]
    .map(([declaration]) => declaration.replace(INTERNAL_MEMBER, ""))
    .filter((declaration) => !declaration.includes("@internal") && !DOM_BOUND.test(declaration))
    .concat(START_TYPES)
    .join("\n\n");
  const calls = [...types.matchAll(/^export function (\w+)/gm)].map(([, name]) => name);
  return {
    types: `${types}\n`,
    module: `export { default, ${calls.join(", ")} } from "./internal.js";\n`,
  };
}
