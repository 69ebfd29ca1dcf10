import { installViews } from "../core/views.ts";
import { VIEWS } from "./views.ts";
import "../kit/controls/controls.css";
import "../kit/layout/panels.css";
import "../kit/theme.css";
import { loadWasm } from "../core/engine/wasm.ts";
import { followAddress } from "../core/navigation.ts";
import { followScenario } from "../core/run.ts";
import { cover, followDisplay } from "../kit/display.ts";
import { renderTranslatable } from "../kit/translation/guard.ts";
import { followSymbols } from "../kit/typesetting/Meaning.tsx";
import { App } from "./App.tsx";
import { checkBrowser, showTooOld } from "./browser.ts";
import { listenToKeys } from "./keys.ts";

async function start(): Promise<void> {
  checkBrowser();
  // A font that arrived after the first layout would cost a second one.
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  installViews(VIEWS);
  followDisplay();
  await loadWasm();
  followScenario();
  followAddress(cover);
  for (const view of VIEWS) view.onStart?.();
  listenToKeys();
  followSymbols();
  await fonts;
  renderTranslatable(<App />, document.getElementById("app") as HTMLElement);
}

// Until its handler is removed, index.html is set to say that the browser is too old.
document.body.onload = null;
start().catch((error) => {
  showTooOld();
  throw error;
});
