// The lecture in the drawer, and every way to change it. Each change is stored at once, and can be undone.
import { batch, computed, signal } from "@preact/signals";
import { currentLink } from "../core/address.ts";
import { clamp } from "../core/helpers/lists.ts";
import { isSame } from "../core/helpers/same.ts";
import { recall, remember } from "../core/helpers/stored.ts";
import { remark } from "../core/notices.ts";
import { placeName } from "../core/place.ts";
import { recordAct } from "../core/scenario/history.ts";
import { freshId, type Lecture, MOST_SLIDES, nameOf, type Slide, slideWith } from "./lecture.ts";
import {
  lectureAlert,
  openId,
  openShelf,
  refreshShelf,
  shelf,
  store,
  storeApart,
} from "./shelf.ts";
import { isScreenChanged, linkOfScreen, setOwnAside, showLink } from "./showing.ts";
import { builtIn, IN_THIS_FILE, idOfEditedFile, inThisFile, supplied } from "./supplied.ts";

const BLANK: Lecture = { title: "", slides: [] };

export const isDrawerOpen = signal(false);
export const chosenId = signal<string | null>(null);

export const lectureWithId = (id: string): Lecture | undefined =>
  shelf.value.get(id)?.lecture ?? supplied(id);

export const openLecture = computed(() => lectureWithId(openId.value) ?? BLANK);
export const chosenSlide = computed(() =>
  openLecture.value.slides.find(({ id }) => id === chosenId.value),
);

/** A slide's number in the open lecture, counted from 1. It is 0 for a slide that is not there. */
export const numberOf = (slideId: string | null): number =>
  openLecture.value.slides.findIndex(({ id }) => id === slideId) + 1;

function turnTo(id: string, chosen: string | null = null): void {
  [openId.value, chosenId.value] = [id, chosen];
  if (id !== IN_THIS_FILE) remember("last-lecture", id);
}

/** The lecture that this page was saved with, as she last edited it. The shelf must be open. */
export const idOfThisFile = (): string =>
  shelf.value.get(idOfEditedFile)?.lecture ? idOfEditedFile : IN_THIS_FILE;

export function openDrawer(): void {
  batch(() => {
    openShelf();
    openId.value ||= inThisFile ? idOfThisFile() : (recall("last-lecture") ?? "");
    isDrawerOpen.value = true;
  });
}

export function closeDrawer(): void {
  isDrawerOpen.value = false;
}

export function switchLecture(id: string): void {
  const refusal = shelf.value.get(id)?.refusal;
  lectureAlert.value = refusal
    ? `“${refusal.name}” was not opened, and stays as it is. ${refusal.why}`
    : null;
  if (!refusal) batch(() => turnTo(id));
}

/** A stored lecture, and what the drawer shows, on one side of an edit. */
interface EditSide {
  lecture: Lecture | undefined;
  open: string;
  chosen: string | null;
}

function change(id: string, after: EditSide, gesture?: string): void {
  const before = {
    lecture: shelf.value.get(id)?.lecture,
    open: openId.value,
    chosen: chosenId.value,
  };
  let lineage: string | undefined;
  const restore = (side: EditSide) => {
    const shown = chosenSlide.value?.link;
    refreshShelf();
    // Undo must not wipe out what another tab has done since, so it works on a copy instead.
    const apart = lineage && lineage !== shelf.value.get(id)?.lineage ? lineage : undefined;
    if (!apart) store(id, side.lecture);
    else if (side.lecture) storeApart(apart, side.lecture);
    lineage ??= shelf.value.get(id)?.lineage;
    turnTo(apart && side.lecture ? apart : side.open, side.chosen);
    isDrawerOpen.value = true;
    // The page follows the chosen slide, or Update would give it the picture of another.
    const slide = chosenSlide.value;
    if (slide?.link && slide.link !== shown && slide.link !== currentLink()) showChosen(slide);
  };
  recordAct(
    () => restore(after),
    () => restore(before),
    gesture,
  );
}

/** Changes the open lecture. One that came with the page is first copied into the browser. */
function edit(made: (old: Lecture) => Partial<Lecture>, chosen = chosenId.value, gesture?: string) {
  refreshShelf();
  const old = openLecture.value;
  const title = builtIn().has(openId.value) ? `${old.title} (my copy)` : old.title;
  const isFirstOfFile = openId.value === IN_THIS_FILE && idOfThisFile() === IN_THIS_FILE;
  const idOfCopy = isFirstOfFile ? idOfEditedFile : freshId();
  const id = shelf.value.get(openId.value)?.lecture ? openId.value : idOfCopy;
  const lecture = { title, slides: old.slides, ...made(old) };
  change(id, { lecture, open: id, chosen }, gesture && `${id} ${gesture}`);
}

/** Adds a lecture to the shelf and opens it, or opens the one there that is just the same. */
export function addLecture(lecture = BLANK): void {
  const [same] = [...shelf.value].find(([, one]) => isSame(one.lecture, lecture)) ?? [];
  const id = same ?? freshId();
  if (same) switchLecture(same);
  else change(id, { lecture, open: id, chosen: null });
}

export function deleteLecture(): void {
  const [id, name] = [openId.value, nameOf(openLecture.value)];
  const [other = ""] = [...shelf.value].find(([key, one]) => key !== id && one.lecture) ?? [];
  change(id, { lecture: undefined, open: other, chosen: null });
  remark(`Discarded “${name}”. Undo brings it back.`);
}

export const renameLecture = (title: string) => edit(() => ({ title }), undefined, "name");

function showChosen(slide: Slide): void {
  batch(() => {
    chosenId.value = slide.id;
    if (!slide.link) return;
    setOwnAside();
    const refusal = showLink(slide.link);
    lectureAlert.value = refusal
      ? `This slide cannot run. ${refusal} Or set the page up again, and press Update.`
      : null;
  });
}

/** Chooses a slide to edit, and puts it on the page. Undo brings back a screen that no slide has. */
export function chooseSlide(slide: Slide): void {
  const [screen, chosen] = [currentLink(), chosenId.value];
  const bringBack = () => {
    chosenId.value = chosen;
    showLink(screen);
  };
  if (slide.link && isScreenChanged()) recordAct(() => showChosen(slide), bringBack);
  else showChosen(slide);
}

/** Puts a slide after the chosen one, or else at the end. */
function insert(slide: Slide): void {
  if (openLecture.value.slides.length >= MOST_SLIDES) {
    lectureAlert.value = `A lecture may have ${MOST_SLIDES} slides. Delete one, or start a new lecture.`;
    return;
  }
  edit(({ slides }) => {
    const after = slides.findIndex(({ id }) => id === chosenId.value) + 1 || slides.length;
    return { slides: slides.toSpliced(after, 0, slide) };
  }, slide.id);
}

export const addScreen = () => insert(slideWith({ title: placeName.value, link: linkOfScreen() }));
export const addText = () => insert(slideWith({}));
export const duplicateSlide = (slide: Slide) => insert({ ...slide, id: freshId() });

/** Changes in one part of one slide, such as the letters of a title, undo together. */
export function amendSlide({ id }: Slide, parts: Partial<Slide>): void {
  const amended = (slide: Slide) => (slide.id === id ? { ...slide, ...parts } : slide);
  const gesture = "link" in parts ? undefined : `${id} ${Object.keys(parts)}`;
  edit(({ slides }) => ({ slides: slides.map(amended) }), id, gesture);
}

export function updateSlide(slide: Slide): void {
  lectureAlert.value = null;
  amendSlide(slide, { link: linkOfScreen() });
}

export function deleteSlide(slide: Slide): void {
  const { slides } = openLecture.value;
  const next = slides[slides.indexOf(slide) + 1] ?? slides[slides.indexOf(slide) - 1];
  edit((old) => ({ slides: old.slides.filter(({ id }) => id !== slide.id) }), next?.id ?? null);
  remark(`Deleted slide ${slides.indexOf(slide) + 1}. Undo brings it back.`);
}

/** Moves a slide so that it has this number, counted from 1. */
export function moveSlide(moved: Slide, number: number): void {
  const all = openLecture.value.slides;
  const index = clamp(number, 1, all.length) - 1;
  if (all[index]?.id === moved.id) return;
  edit(({ slides }) => {
    const others = slides.filter(({ id }) => id !== moved.id);
    return { slides: others.toSpliced(index, 0, ...slides.filter(({ id }) => id === moved.id)) };
  }, moved.id);
}
