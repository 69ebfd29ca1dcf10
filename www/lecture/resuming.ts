// Starts the page where the lecturer was before a reload, or else plays the lecture saved inside it.
import { effect } from "@preact/signals";
import { opensAtLink } from "../core/address.ts";
import { keyForAddress, recallJson, remember } from "../core/helpers/stored.ts";
import { remark } from "../core/notices.ts";
import { flag, shape, text } from "../core/saved.ts";
import { presenting } from "../kit/display.ts";
import { chosenId, idOfThisFile, isDrawerOpen, numberOf, openDrawer } from "./editing.ts";
import { giving, slideUp, startedAt, startLecture } from "./giving/giving.ts";
import { followPresenter } from "./giving/presenting.ts";
import { lectureAlert, openId, openShelf } from "./shelf.ts";
import { IN_THIS_FILE, inThisFile, readThisFile } from "./supplied.ts";

const readKept = shape({
  lecture: text(""),
  chosen: text(""),
  isDrawerOpen: flag,
  /** The address at which a lecture is being given. Any other link in this tab is not a reload. */
  address: text(""),
  slide: text(""),
  isAsking: flag,
  startedAt: (saved) => Number(saved) || Date.now(),
});

function playThisFile(): void {
  openShelf();
  openId.value = idOfThisFile();
  startLecture();
  if (openId.value !== IN_THIS_FILE)
    remark("This is your edited copy, which the file does not have.");
}

function resume(kept: ReturnType<typeof readKept>): void {
  [openId.value, chosenId.value] = [kept.lecture, kept.chosen];
  if (kept.address === location.href) {
    openShelf();
    startLecture(numberOf(kept.slide) || 1, !kept.isAsking);
    startedAt.value = kept.startedAt;
    if (giving.value) return;
    lectureAlert.value =
      "The lecture that was playing is no longer in this browser. Open its file.";
    presenting.value = false;
    openDrawer();
    return;
  }
  if (kept.address) presenting.value = false;
  if (kept.isDrawerOpen) openDrawer();
  else if (inThisFile?.slides.length && !opensAtLink) playThisFile();
}

export function followLectures(): void {
  const key = keyForAddress("lecturing");
  readThisFile();
  resume(readKept(recallJson(key, "sessionStorage")));
  followPresenter();
  effect(() => {
    const now = giving.value;
    const up = now && { address: location.href, slide: slideUp(now).id, isAsking: now.isAsking };
    const kept = { lecture: openId, chosen: chosenId, isDrawerOpen, startedAt, ...up };
    remember(key, JSON.stringify(kept), "sessionStorage");
  });
}
