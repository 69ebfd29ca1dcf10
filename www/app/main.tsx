import { followViews, installViews } from "../core/views.ts";
import { VIEWS } from "./views.ts";
import "../kit/controls/controls.css";
import "../kit/layout/panels.css";
import "../kit/theme.css";
import { startWasm } from "../core/engine/wasm.ts";
import { followAddress } from "../core/navigation.ts";
import { followScenario } from "../core/run.ts";
import { cover, followDisplay } from "../kit/display.ts";
import { followPrinting } from "../kit/documents/printedView.ts";
import { renderTranslatable } from "../kit/translation/guard.ts";
import { followSymbols } from "../kit/typesetting/Meaning.tsx";
import { App } from "./App.tsx";
import { listenToKeys } from "./keys.ts";

export async function start(
  wasm: Uint8Array<ArrayBuffer>,
  compiled: Promise<WebAssembly.Module>,
): Promise<void> {
  // A font that arrived after the first layout would cost a second one.
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  installViews(VIEWS);
  startWasm(wasm, await compiled);
  followAddress(cover);
  followDisplay();
  followPrinting();
  followScenario();
  followViews();
  listenToKeys();
  followSymbols();
  await fonts;
  renderTranslatable(<App />, document.getElementById("app") as HTMLElement);
}
