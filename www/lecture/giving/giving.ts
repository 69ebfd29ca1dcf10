// Giving a lecture: which slide is up, and what each press of the clicker does.
import { batch, computed, signal } from "@preact/signals";
import { embedded } from "../../core/address.ts";
import { clamp, nth } from "../../core/helpers/lists.ts";
import { isAddressHeld } from "../../core/navigation.ts";
import { parkHistory } from "../../core/scenario/history.ts";
import { blanked, enterFullScreen, leaveFullScreen, presenting } from "../../kit/display.ts";
import { chosenId, isDrawerOpen, numberOf, openDrawer, openLecture } from "../editing.ts";
import { type Lecture, nameOf, type Slide } from "../lecture.ts";
import { lectureAlert } from "../shelf.ts";
import { setOwnAside, showLink } from "../showing.ts";

/** One press of the clicker leads from a stop to the next. A slide with a question has two. */
export interface LectureStop {
  /** The slide's number, counted from 1. */
  number: number;
  isAsking: boolean;
}

export interface Giving extends LectureStop {
  /** As it was when it started, so that an edit in another tab cannot move the slide that is up. */
  lecture: Lecture;
  /** Why the slide that is up cannot run. */
  refusal?: string;
}

export const giving = signal<Giving | null>(null);
export const isGiving = computed(() => giving.value !== null);
export const slideUp = ({ lecture, number }: Giving): Slide => nth(lecture.slides, number);

/** When the presenter's clock was started, in milliseconds since 1970. */
export const startedAt = signal(0);

/** The id of the slide at which a lecture was left before its end. */
const leftAt = signal<string | null>(null);
/** That slide's number in the open lecture, or 0. */
export const numberToResume = computed(() => numberOf(leftAt.value));

let restoreHistory: (() => void) | undefined;

const stopsOf = ({ slides }: Lecture): LectureStop[] =>
  slides.flatMap(({ question }, i) =>
    (question.trim() ? [true, false] : [false]).map((isAsking) => ({ number: i + 1, isAsking })),
  );

/** The stop so many presses away, or the one at that end. */
export function stopFrom({ lecture, number, isAsking }: Giving, by: number): LectureStop {
  const stops = stopsOf(lecture);
  const now = stops.findIndex((stop) => stop.number === number && stop.isAsking === isAsking);
  return nth(stops, clamp(now + 1 + by, 1, stops.length));
}

function show(lecture: Lecture, stop: LectureStop): void {
  // Leaving a box enters what was typed in it, which must not land on the next slide.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  const { link } = nth(lecture.slides, stop.number);
  batch(() => {
    // Undo takes back only what was done on this slide.
    parkHistory();
    // Under a question the page stays as it was, so that stopping there does not show the answer.
    const refusal = link && !stop.isAsking ? showLink(link) : undefined;
    giving.value = { lecture, ...stop, refusal };
  });
  scrollTo(0, 0);
}

/** Moves by so many presses, and says whether there was anywhere to go. */
export function turnLecture(by: number): boolean {
  const now = giving.value;
  if (!now) return false;
  const next = stopFrom(now, by);
  const moves = next.number !== now.number || next.isAsking !== now.isAsking;
  if (moves) show(now.lecture, next);
  return moves;
}

/** Puts the slide that is up back as it was saved. */
export function resetSlide(): void {
  const now = giving.value;
  if (now) show(now.lecture, stopFrom(now, 0));
}

/** Starts the open lecture. A slide's question comes first, unless `isAnswered`. */
export function startLecture(number = 1, isAnswered = false): void {
  const lecture = openLecture.value;
  const stops = stopsOf(lecture).filter((stop) => stop.number === number);
  const stop = stops.at(isAnswered ? -1 : 0);
  if (!stop) {
    lectureAlert.value = "This lecture has no slides yet. Press Add this slide first.";
    return;
  }
  batch(() => {
    setOwnAside();
    restoreHistory = parkHistory();
    if (number !== numberToResume.value) startedAt.value = Date.now();
    [isAddressHeld.value, presenting.value, isDrawerOpen.value] = [true, true, false];
    show(lecture, stop);
  });
  document.title = nameOf(lecture);
}

export function playLecture(number?: number): void {
  startLecture(number);
  if (isGiving.value) enterFullScreen();
}

/**
 * What a clicker's start button does. It sends F5 and Esc in turns, so F5 returns to where the lecture
 * was left. With Shift it starts at the chosen slide.
 */
export function pressStart(fromChosen: boolean): void {
  if (isGiving.value) enterFullScreen();
  else playLecture((fromChosen && numberOf(chosenId.value)) || numberToResume.value || 1);
}

/** Leaves the slide on the page. The drawer opens with no slide chosen, so the room sees no notes. */
export function endLecture(): void {
  const now = giving.value;
  // An embedded page has no header from which to start again.
  if (!now || embedded) return;
  batch(() => {
    const isOver = now.number === now.lecture.slides.length;
    [leftAt.value, chosenId.value, giving.value] = [isOver ? null : slideUp(now).id, null, null];
    [isAddressHeld.value, presenting.value, blanked.value] = [false, false, false];
    restoreHistory?.();
    openDrawer();
  });
  leaveFullScreen();
}
