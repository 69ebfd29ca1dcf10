// Starts the page, or says why this browser or this site cannot run it.
import "../kit/styles.css";
import "../kit/typesetting/katex.scss";
import "../lecture/styles.css";
import "./styles.css";
import { startWasm } from "../core/engine/wasm.ts";
import { followAddress } from "../core/navigation.ts";
import { followScenario } from "../core/run.ts";
import { followViews, installViews } from "../core/views.ts";
import { cover, followDisplay } from "../kit/display.ts";
import { followPrinting } from "../kit/documents/printedView.ts";
import { renderTranslatable } from "../kit/translation/guard.ts";
import { followSymbols } from "../kit/typesetting/Meaning.tsx";
import { endLecture } from "../lecture/giving/giving.ts";
import { followLectureWindow, isPresenterWindow, Presenter } from "../lecture/giving/Presenter.tsx";
import { followOrders, isStudio } from "../lecture/pictures/posing.ts";
import { followLectures } from "../lecture/resuming.ts";
import { App, Posed } from "./App.tsx";
import { Blocked, checkBrowser, checkPolicy, showMessage } from "./browser.ts";
import { followDeck } from "./deck.ts";
import { listenToKeys } from "./keys.ts";
import { VIEWS } from "./views.ts";

/** Nearly every page uses these. A font that arrived after the first layout would cost a second one. */
const FIRST_FONTS = ["1em KaTeX_Main", "italic 1em KaTeX_Math", "1em KaTeX_Size1"];

function startPage() {
  // Back, and a link that is pasted, end a lecture as they close a dialog.
  const close = () => {
    cover.close();
    endLecture();
  };
  followAddress({ ...cover, close });
  followDisplay();
  followLectures();
  followPrinting();
  followScenario();
  followViews();
  listenToKeys();
  followDeck();
  followSymbols();
  return <App />;
}

function startPresenter() {
  followDisplay();
  followLectureWindow();
  return <Presenter />;
}

function startStudio() {
  followDisplay();
  followScenario();
  followViews();
  followOrders();
  return <Posed />;
}

async function start(): Promise<void> {
  checkBrowser();
  checkPolicy();
  const fonts = Promise.allSettled(FIRST_FONTS.map((font) => document.fonts.load(font)));
  await startWasm();
  installViews(VIEWS);
  // A lecture opens two more copies of the page, each for one job.
  const content = isStudio ? startStudio() : isPresenterWindow ? startPresenter() : startPage();
  await fonts;
  renderTranslatable(content, document.getElementById("app") as HTMLElement);
}

// Until its handler is removed, index.html is set to say that the browser is too old.
document.body.onload = null;
showMessage();
start().catch((error) => {
  showMessage(error instanceof Blocked ? "blocked" : "too-old");
  throw error;
});
