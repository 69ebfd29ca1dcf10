// The lecture's side of the presenter's window: it opens that window, keeps it informed, and obeys it.
import { computed } from "@preact/signals";
import { sharedAddresses } from "../../core/address.ts";
import { attempt } from "../../core/helpers/attempt.ts";
import { recall, remember } from "../../core/helpers/stored.ts";
import { remark } from "../../core/notices.ts";
import { blanked, isFullScreen, leaveFullScreen } from "../../kit/display.ts";
import { freshId, nameOf } from "../lecture.ts";
import {
  endLecture,
  giving,
  isGiving,
  pressStart,
  slideUp,
  startedAt,
  turnLecture,
} from "./giving.ts";
import {
  type Command,
  type FromPresenter,
  OWN_ORIGIN,
  PRESENTER_HASH,
  type Prompt,
  type ToPresenter,
} from "./messages.ts";

const PASS_KEY = "presenter-pass";

/** It outlasts a reload, so that the window that is still open is taken back when it next says hello. */
const pass = recall(PASS_KEY, "sessionStorage") ?? freshId();
let presenter: Window | null = null;

const prompt = computed((): Prompt | null => {
  const now = giving.value;
  if (!now) return null;
  return {
    name: nameOf(now.lecture),
    number: now.number,
    count: now.lecture.slides.length,
    slide: slideUp(now),
    next: now.lecture.slides[now.number],
    isAsking: now.isAsking,
    isBlank: blanked.value,
    startedAt: startedAt.value,
  };
});

function inform(): void {
  presenter?.postMessage({ prompt: prompt.value } satisfies ToPresenter, OWN_ORIGIN);
}

export function openPresenter(): void {
  if (presenter && !presenter.closed) {
    presenter.focus();
    return;
  }
  if (!sharedAddresses()) {
    remark(
      "This site gives the page no address for a second window. Play a saved lecture instead.",
    );
    return;
  }
  remember(PASS_KEY, pass, "sessionStorage");
  const address = `${location.href.split("#")[0]}${PRESENTER_HASH}${pass}`;
  presenter = attempt(() => open(address, "", "popup,width=1100,height=700")) ?? null;
  if (!presenter) remark("The browser blocked the window. Allow pop-ups for this page.");
}

const COMMANDS: Record<Exclude<Command, "hello">, () => void> = {
  next: () => turnLecture(1),
  back: () => turnLecture(-1),
  first: () => turnLecture(Number.NEGATIVE_INFINITY),
  last: () => turnLecture(Number.POSITIVE_INFINITY),
  blank: () => {
    blanked.value = isGiving.value;
  },
  start: () => pressStart(false),
  leave: () => (isFullScreen.value ? leaveFullScreen() : endLecture()),
  clock: () => {
    startedAt.value = Date.now();
  },
};

function hear({ data, source }: MessageEvent<FromPresenter | null>): void {
  if (data?.pass !== pass) return;
  presenter = source as Window;
  if (data.command === "hello") inform();
  // As in the lecture's window, the key that ends a blank screen does nothing else.
  else if (blanked.value && data.command !== "clock") blanked.value = false;
  else COMMANDS[data.command]();
}

export function followPresenter(): void {
  addEventListener("message", hear);
  prompt.subscribe(inform);
}
