// The only script in the page's HTML. It unpacks the others, and runs each when it is first used.
import { attempt } from "../core/helpers/attempt.ts";
import { fromBase64 } from "../core/helpers/base64.ts";
import { Blocked, checkBrowser, checkPolicy, showMessage } from "./browser.ts";
import type * as Main from "./main.tsx";

type Parts = Map<string, Uint8Array<ArrayBuffer>>;

const textOf = (bytes?: Uint8Array) => new TextDecoder().decode(bytes);

/** Undoes `archive` in scripts/lib/pack.ts. */
async function unpack(): Promise<Parts> {
  const packed = new Response(fromBase64(document.getElementById("parts")?.textContent ?? ""));
  const stream = packed.body?.pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let end = bytes.indexOf("\n".charCodeAt(0)) + 1;
  const index: [string, number][] = JSON.parse(textOf(bytes.subarray(0, end)));
  return new Map(
    index.map(([name, length]) => {
      end += length;
      return [name, bytes.subarray(end - length, end)];
    }),
  );
}

/** As an element, since a host that allows this page's script may still forbid `eval`. */
function compile(name: string, source: string): (exports: object, require: unknown) => void {
  const script = document.createElement("script");
  // A policy that asks for Trusted Types throws here, and any other leaves the script unrun.
  attempt(() => {
    script.text = `document.currentScript.run=(exports,require)=>{${source}\n}\n//# sourceURL=${name}`;
  });
  document.head.appendChild(script).remove();
  const run = Reflect.get(script, "run");
  if (!run) throw new Blocked(`The script ${name} was refused.`);
  return run;
}

/**
 * CommonJS's `require`, but a part runs only when an export is first read. Its exports then hide the
 * trap that they inherit, so later reads cost nothing.
 */
function loader(parts: Parts): (name: string) => object {
  const modules = new Map<string, object>();
  return function require(name) {
    const trap: ProxyHandler<object> = {
      get(_, key) {
        Object.setPrototypeOf(exports, null);
        compile(name, textOf(parts.get(name)))(exports, require);
        return Reflect.get(exports, key);
      },
    };
    const exports: object = modules.get(name) ?? Object.create(new Proxy({}, trap));
    modules.set(name, exports);
    return exports;
  };
}

async function boot(): Promise<void> {
  checkBrowser();
  checkPolicy();
  // The browser then opens its storage meanwhile, and the first read does not wait for that.
  attempt(() => localStorage);
  const parts = await unpack();
  const wasm = parts.get("wasm") as Uint8Array<ArrayBuffer>;
  // On another thread, while this one runs the script.
  const compiled = WebAssembly.compile(wasm);
  await (loader(parts)("./app-main.tsx.js") as typeof Main).start(wasm, compiled);
}

// Until its handler is removed, index.html is set to say that the browser is too old.
document.body.onload = null;
showMessage();
boot().catch((error) => {
  showMessage(error instanceof Blocked ? "blocked" : "too-old");
  throw error;
});
