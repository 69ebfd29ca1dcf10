// Takes a slide from the page, and puts a slide on the page.
import { batch, signal } from "@preact/signals";
import { _check, type Scenario } from "../../pkg/internal.js";
import { currentLink } from "../core/address.ts";
import { cursor } from "../core/cursor.ts";
import { readLink } from "../core/link.ts";
import { inputError, messageOf, remark } from "../core/notices.ts";
import { pause } from "../core/playback.ts";
import { setAside } from "../core/scenario/aside.ts";
import { load } from "../core/scenario/edits.ts";
import { parkHistory, problem, runnable } from "../core/scenario/history.ts";
import { ladderIn } from "../core/scenario/rungs.ts";
import { currentView, views } from "../core/views.ts";

/** The shell draws the view afresh when this changes, so that a slide keeps nothing from the last. */
export const showings = signal(0);

/** The scenario that a slide last took or gave. The lecture has it, so it need not be set aside. */
let scenarioOfSlide: Scenario | undefined;
let linkOfSlide: string | undefined;

function noteSlideOnScreen(): void {
  [scenarioOfSlide, linkOfSlide] = [runnable.value, currentLink()];
}

/** Whether the lecturer has changed the page since it last gave or took a slide. */
export const isScreenChanged = (): boolean => currentLink() !== linkOfSlide;

/** The link for a slide of what is on screen. It tells the lecturer of anything that is left out. */
export function linkOfScreen(): string {
  noteSlideOnScreen();
  const cannotRun = "These settings cannot run, so the slide has the last that could.";
  remark(problem.value ? cannotRun : (currentView.value.leftOutOfLink?.() ?? null));
  return currentLink();
}

/** Keeps the scenario on the stage under Preset, if it is the lecturer's own and no slide has it. */
export function setOwnAside(): void {
  if (runnable.value !== scenarioOfSlide) setAside();
}

/**
 * Puts a slide's state on the page, which is no edit and leaves Undo as it was. If the slide cannot
 * run, the page stays as it is, and the reason is returned.
 */
export function showLink(link: string): string | undefined {
  try {
    const saved = readLink(link, views);
    _check(saved.scenario);
    batch(() => {
      const restoreHistory = parkHistory();
      const glides = currentView.value.glides && saved.cursor.view === cursor.value.view;
      pause();
      inputError.value = null;
      load(saved.scenario, ladderIn(saved.cursor));
      cursor.value = saved.cursor;
      currentView.value.onSlide?.();
      if (!glides) showings.value += 1;
      restoreHistory();
    });
    noteSlideOnScreen();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
