// Which of the paper's items is on screen, and how the reader moves to another.
import { batch, computed } from "@preact/signals";
import { _outline } from "../../../pkg/internal.js";
import { type Cursor, cursor, moveCursor } from "../cursor.ts";
import { remark } from "../notices.ts";
import { pause } from "../playback.ts";
import { shownRun } from "../run.ts";
import { scenariosAside, setAside } from "../scenario/aside.ts";
import { load } from "../scenario/edits.ts";
import { runnable } from "../scenario/history.ts";
import { currentView, views } from "../views.ts";
import { cursorAt, itemWithId } from "./finding.ts";
import { isSection, type PaperItem } from "./item.ts";
import { ITEMS } from "./items.ts";
import { paperIn } from "./state.ts";

export const showsNotation = computed(() => paperIn(cursor.value).notation);

export function setNotation(notation: boolean): void {
  const change = { pick: null, paper: { notation, item: "" } };
  moveCursor(change);
}

const agrees = (wanted: unknown, found: unknown): boolean =>
  wanted && typeof wanted === "object"
    ? Object.entries(wanted).every(([key, part]) => agrees(part, Object(found)[key]))
    : wanted === found;

function applies({ need }: PaperItem): boolean {
  const { scenario, overview } = shownRun.value;
  return need?.holds(scenario, overview.derived) ?? true;
}

function isOnPage(item: PaperItem, at: Cursor): boolean {
  const view = currentView.value;
  return item.site.view === view.name && view.pageOf(cursorAt(item, at)) === view.pageOf(at);
}

const LEADERS = ITEMS.filter(({ leads }) => leads);

/** The item that the reader chose if she is still at its site, and otherwise the one that leads there. */
export function itemAt(at: Cursor): PaperItem | undefined {
  const { notation, item } = paperIn(at);
  if (!notation) return undefined;
  const whole = { ...at, ...currentView.value.read(at) };
  const atSite = [itemWithId(item) ?? [], LEADERS].flat().filter(({ site }) => agrees(site, whole));
  // A site's leader may not apply, as (25) does not with the mask off. Another on its page stands in.
  const standIns = atSite.length > 0 ? LEADERS.filter((one) => isOnPage(one, at)) : [];
  return [...atSite, ...standIns].find(applies);
}

/** The equations and results that run on the current page. Sections only introduce those. */
export const itemsOnPage = (): PaperItem[] =>
  ITEMS.filter((item) => !isSection(item) && isOnPage(item, cursor.value) && applies(item));

/** Shows an item with the reader's scenario if it applies there, and otherwise sets hers aside. */
export function openItem(item: PaperItem): void {
  const { need, label } = item;
  batch(() => {
    pause();
    if (need && !need.holds(runnable.value, _outline(runnable.value).derived)) {
      const before = scenariosAside.value;
      setAside();
      load(need.scenario);
      const kept = scenariosAside.value === before ? "" : " Yours is under Preset.";
      remark(`Loaded a scenario for ${label.replace("Counter", "the counter")}.${kept}`);
    }
    const at = cursorAt(item, cursor.value);
    moveCursor(Object.assign(at, ...views.map((view) => view.read(at))));
  });
}
