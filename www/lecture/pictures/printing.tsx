// Lays a lecture out for printing, one slide to a 16:9 sheet, once all its pictures are drawn.
import { signal } from "@preact/signals";
import type { Work } from "../../core/views.ts";
import { showPrintout } from "../../kit/display.ts";
import { type Lecture, nameOf } from "../lecture.ts";
import { lectureAlert } from "../shelf.ts";
import { SlideSheet } from "./SlideSheet.tsx";
import { orderPicture } from "./studio.ts";

const progress = signal<number | null>(null);
let withdrawals: (() => void)[] = [];

function cancel(): void {
  for (const withdraw of withdrawals) withdraw();
  progress.value = null;
}

export const printingWork: Work = { progress, cancel };

function showSheets(lecture: Lecture): void {
  progress.value = null;
  const pages = lecture.slides.map((slide, i) => (
    <SlideSheet key={slide.id} slide={slide} shows="both" number={i + 1} />
  ));
  showPrintout({ title: nameOf(lecture), sections: [], pages, sheets: "slides" });
}

export function printLecture(lecture: Lecture): void {
  cancel();
  const links = lecture.slides.flatMap(({ link }) => link ?? []);
  if (lecture.slides.length === 0) {
    lectureAlert.value = "This lecture has no slides to print. Press Add this slide first.";
  } else if (links.length === 0) {
    showSheets(lecture);
  } else {
    let drawn = 0;
    progress.value = 0;
    withdrawals = links.map((link) =>
      orderPicture(link, () => {
        drawn += 1;
        progress.value = drawn / links.length;
        if (drawn === links.length) showSheets(lecture);
      }),
    );
  }
}
