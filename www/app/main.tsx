// Starts the page, or says why this browser or this site cannot run it.
import "../kit/styles.css";
import "../kit/typesetting/katex.scss";
import "../lecture/styles.css";
import "./styles.css";
import { isCardLink } from "../core/classroom/cardLink.ts";
import { startWasm } from "../core/engine/wasm.ts";
import { followAddress, isAddressHeld } from "../core/navigation.ts";
import { followScenario } from "../core/run.ts";
import { followViews, installViews } from "../core/views.ts";
import { CardPage } from "../kit/cards/CardPage.tsx";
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

const opensAtCard = isCardLink(location.hash);

/** A card's link shows nothing but the card, so going to one, or from one, starts the page again. */
function followCardLinks(): void {
  addEventListener("hashchange", (event) => {
    if (!opensAtCard && !isCardLink(location.hash)) return;
    event.stopImmediatePropagation();
    isAddressHeld.value = true;
    location.reload();
  });
}

function startPage() {
  // Back, and a link that is pasted, end a lecture as they close a dialog.
  const close = () => {
    cover.close();
    endLecture();
  };
  followAddress({ ...cover, close });
  for (const view of VIEWS) view.onOpen?.();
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
  followCardLinks();
  const app = document.getElementById("app") as HTMLElement;
  if (opensAtCard) return renderTranslatable(<CardPage />, app);
  const fonts = Promise.allSettled(FIRST_FONTS.map((font) => document.fonts.load(font)));
  await startWasm();
  installViews(VIEWS);
  // A lecture opens two more copies of the page, each for one job.
  const content = isStudio ? startStudio() : isPresenterWindow ? startPresenter() : startPage();
  await fonts;
  renderTranslatable(content, app);
}

// Until its handler is removed, index.html is set to say that the browser is too old.
document.body.onload = null;
showMessage();
start().catch((error) => {
  showMessage(error instanceof Blocked ? "blocked" : "too-old");
  throw error;
});
