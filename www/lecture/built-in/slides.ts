// Helpers for writing the built-in lectures. The build runs this folder, and the page gets its result.
import type { Phase } from "../../core/cursor.ts";
import { nth } from "../../core/helpers/lists.ts";
import { writeLink } from "../../core/link.ts";
import { arrivalAt, RUNGS, type RungPage } from "../../core/scenario/rungs.ts";
import { type Lecture, type Slide, slideWith } from "../lecture.ts";

/** The link to a page of a rung of the ladder, or to one of its steps. */
export const onRung = (rung: number, page: RungPage, phase: Phase = "files"): string =>
  writeLink({ scenario: nth(RUNGS, rung), cursor: { ...arrivalAt(rung, { page }), phase } }, []);

interface Planned extends Partial<Slide> {
  /** When the slide should come up, by the presenter's clock. */
  minute: number;
  /** Words in bold are on the slide's screen, and a test checks that. */
  notes: string;
}

/** A text here is wrapped to fit the source, so only an empty line or a new item of a list breaks it. */
const unwrapped = (text = "") =>
  text.replace(/\n +/g, "\n").replace(/(?<!\n)\n(?!\n|- |\d\. |\|)/g, " ");

export const lectureOf = (title: string, planned: Planned[]): Lecture => ({
  title,
  slides: planned.map(({ minute, notes, text, ...rest }, i) =>
    slideWith({
      ...rest,
      id: `slide-${i + 1}`,
      text: unwrapped(text),
      notes: `*Minute ${minute}.* ${unwrapped(notes)}`,
    }),
  ),
});
