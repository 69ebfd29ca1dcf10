// Takes the header's place while a lecture is given: the slide's title, and the few tools that it needs.
import { embedded } from "../core/address.ts";
import { Working } from "../kit/controls/Working.tsx";
import { enterFullScreen, isFullScreen } from "../kit/display.ts";
import { Markdown } from "../kit/typesetting/Markdown.tsx";
import {
  endLecture,
  type Giving,
  resetSlide,
  slideUp,
  stopFrom,
  turnLecture,
} from "../lecture/giving/giving.ts";
import { openPresenter } from "../lecture/giving/presenting.ts";
import { nameOf } from "../lecture/lecture.ts";
import { printingWork } from "../lecture/pictures/printing.tsx";
import { Note } from "./Note.tsx";
import { Panels } from "./Panels.tsx";
import { Tool } from "./Tool.tsx";

export function SlideBar({ now }: { now: Giving }) {
  const { title, link } = slideUp(now);
  const isLive = link && !now.isAsking && !now.refusal;
  // A text slide has its title in large type, and a title might answer the question.
  const hasTitle = link && !now.isAsking && title.trim();
  const turner = (by: 1 | -1) => {
    const { number, isAsking } = stopFrom(now, by);
    const isAtEnd = number === now.number && isAsking === now.isAsking;
    return { "aria-disabled": isAtEnd, onClick: () => turnLecture(by) };
  };
  return (
    <header class="slide-bar">
      <h1 class={hasTitle ? undefined : "quiet"} aria-live="polite">
        {hasTitle ? <Markdown text={title} isInline /> : nameOf(now.lecture)}
      </h1>
      <Working {...printingWork} label="Drawing the slides" />
      <Note />
      <div class="actions">
        {isLive && <Panels />}
        {isLive && <Tool icon="reset" label="Reset this slide" onClick={resetSlide} />}
        <Tool icon="notes" label="Presenter’s window" onClick={openPresenter} />
        {!isFullScreen.value && document.fullscreenEnabled && (
          <Tool icon="present" label="Full screen" onClick={enterFullScreen} />
        )}
        <Tool icon="back" label="Previous slide" {...turner(-1)} />
        <span class="slide-count">
          {now.number} / {now.lecture.slides.length}
        </span>
        <Tool icon="next" label="Next slide" {...turner(1)} />
        {!embedded && <Tool icon="close" label="End lecture" onClick={endLecture} />}
      </div>
    </header>
  );
}
