// The list of slides, in which the lecturer chooses one, and reorders them by drag or by keys.
import { signal } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { turned } from "../../core/helpers/lists.ts";
import { memo } from "../../kit/layout/memo.ts";
import { Markdown } from "../../kit/typesetting/Markdown.tsx";
import {
  chooseSlide,
  chosenSlide,
  deleteSlide,
  moveSlide,
  numberOf,
  openLecture,
} from "../editing.ts";
import type { Slide } from "../lecture.ts";
import { SlideSheet } from "../pictures/SlideSheet.tsx";

/** The slide in the hand, and the number that it would get if it were dropped now. */
const dragged = signal<{ slide: Slide; to: number } | null>(null);

// biome-ignore format: a lookup table
const KEY_STEPS: Record<string, number> = {
  ArrowUp: -1, ArrowDown: 1, Home: Number.NEGATIVE_INFINITY, End: Number.POSITIVE_INFINITY,
};

function press(event: KeyboardEvent, slide: Slide): void {
  const { slides } = openLecture.value;
  const by = KEY_STEPS[event.key];
  const moves = event.altKey || event.ctrlKey || event.metaKey;
  if (by && moves) moveSlide(slide, numberOf(slide.id) + by);
  else if (by) chooseSlide(turned(slides, slide, by));
  else if (event.key === "Enter" || event.key === " ") chooseSlide(slide);
  else if (event.key === "Delete" || event.key === "Backspace") deleteSlide(slide);
  else return;
  event.preventDefault();
}

/** Only a row in sight has a picture and typeset formulas, so that a long lecture opens at once. */
function Face({ slide }: { slide: Slide }) {
  const thumbnail = useRef<HTMLDivElement>(null);
  const [isInSight, setInSight] = useState(false);
  useEffect(() => {
    const watcher = new IntersectionObserver((all) => setInSight(!!all.at(-1)?.isIntersecting));
    if (thumbnail.current) watcher.observe(thumbnail.current);
    return () => watcher.disconnect();
  }, []);
  const name = slide.title.trim() || slide.text.trim().split("\n", 1)[0] || "Untitled";
  return (
    <>
      <div ref={thumbnail} class="slide-thumbnail" aria-hidden="true" inert>
        {isInSight && <SlideSheet slide={slide} shows="slide" />}
      </div>
      <span class="slide-name">{isInSight ? <Markdown text={name} isInline /> : name}</span>
      {slide.question.trim() && (
        <span class="has-question" role="img" aria-label="with a question" title="With a question">
          ?
        </span>
      )}
    </>
  );
}

const UnchangedFace = memo((props: { slide: Slide }) => <Face {...props} />);

interface Props {
  slide: Slide;
  number: number;
  isChosen: boolean;
  /** The list is one tab stop, which is the chosen slide or else the first. */
  isTabStop: boolean;
  dropsAt: "drops-above" | "drops-below" | undefined;
}

const Row = memo(({ slide, number, isChosen, isTabStop, dropsAt }: Props) => (
  <li
    class={dropsAt}
    draggable
    onDragStart={({ dataTransfer }) => {
      // Safari starts no drag that carries nothing. Plain text could be dropped into a text box.
      dataTransfer?.setData("application/x-sppc-slide", slide.id);
      dragged.value = { slide, to: number };
    }}
    onDragOver={(event) => {
      if (!dragged.value) return;
      event.preventDefault();
      if (dragged.value.to !== number) dragged.value = { ...dragged.value, to: number };
    }}
    onDrop={(event) => {
      if (!dragged.value) return;
      event.preventDefault();
      moveSlide(dragged.value.slide, number);
      dragged.value = null;
    }}
    onDragEnd={() => {
      dragged.value = null;
    }}
  >
    {/* biome-ignore lint/a11y/useSemanticElements: older Firefox starts no drag from inside a button */}
    <div
      role="button"
      tabIndex={isTabStop ? 0 : -1}
      aria-current={isChosen || undefined}
      onClick={() => chooseSlide(slide)}
      onKeyDown={(event) => press(event, slide)}
    >
      <span class="slide-number">{number}</span>
      <UnchangedFace slide={slide} />
    </div>
  </li>
));

export function SlideList() {
  const list = useRef<HTMLOListElement>(null);
  const [{ slides }, chosen, drag] = [openLecture.value, chosenSlide.value, dragged.value];
  const chosenIndex = chosen ? slides.indexOf(chosen) : -1;
  // Moving or deleting a row takes the focus from it, so this is asked before the list changes.
  const hadFocus = list.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>("[aria-current]");
    row?.scrollIntoView({ block: "nearest" });
    if (hadFocus) row?.focus();
  }, [chosen?.id, chosenIndex]);
  const from = drag && numberOf(drag.slide.id);
  const dropsAt = (number: number) => {
    if (!from || drag.to !== number || from === number) return undefined;
    return number < from ? "drops-above" : "drops-below";
  };
  return (
    <ol ref={list} class="slide-list" aria-label="Slides">
      {slides.map((slide, i) => (
        <Row
          key={slide.id}
          slide={slide}
          number={i + 1}
          isChosen={slide === chosen}
          isTabStop={i === Math.max(0, chosenIndex)}
          dropsAt={dropsAt(i + 1)}
        />
      ))}
    </ol>
  );
}
