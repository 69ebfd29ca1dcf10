// The chosen slide's words, and the buttons that act on it.
import { grouped } from "../../core/helpers/words.ts";
import { formulasIn, MOST_MARKDOWN } from "../../kit/typesetting/marked.ts";
import { mistakeIn } from "../../kit/typesetting/TypedFormula.tsx";
import {
  amendSlide,
  deleteSlide,
  duplicateSlide,
  moveSlide,
  numberOf,
  openLecture,
  updateSlide,
} from "../editing.ts";
import type { Slide } from "../lecture.ts";
import { Action } from "./Action.tsx";

/** What keeps a text from being set as the lecturer meant it. */
function troubleIn(text: string): string | undefined {
  if (text.length > MOST_MARKDOWN)
    return `Beyond ${grouped(MOST_MARKDOWN)} characters, text is shown as typed. Split the slide.`;
  const wrong = formulasIn(text).find(mistakeIn);
  return wrong && `${mistakeIn(wrong)}. Until it is mended, ${wrong.raw} is shown as typed.`;
}

interface Props {
  slide: Slide;
  part: "title" | "text" | "question" | "notes";
  label: string;
  hint: string;
  rows?: number;
}

function Box({ slide, part, label, hint, rows }: Props) {
  const trouble = troubleIn(slide[part]);
  const id = `slide-${part}`;
  const shared = {
    id,
    class: "control",
    value: slide[part],
    placeholder: hint,
    "aria-describedby": trouble && `${id}-trouble`,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      amendSlide(slide, { [part]: currentTarget.value }),
  };
  return (
    <>
      <label for={id}>{label}</label>
      {rows ? (
        <textarea {...shared} rows={rows} />
      ) : (
        <input {...shared} type="text" autocomplete="off" />
      )}
      {trouble && (
        <p id={`${id}-trouble`} class="tone-lie">
          {trouble}
        </p>
      )}
    </>
  );
}

export function SlideForm({ slide }: { slide: Slide }) {
  const number = numberOf(slide.id);
  const isLast = number === openLecture.value.slides.length;
  return (
    <>
      <div class="actions">
        <Action
          words="↑"
          label="Move up"
          isOff={number === 1}
          act={() => moveSlide(slide, number - 1)}
        />
        <Action
          words="↓"
          label="Move down"
          isOff={isLast}
          act={() => moveSlide(slide, number + 1)}
        />
        <Action words="Duplicate" label="Duplicate slide" act={() => duplicateSlide(slide)} />
        {slide.link && (
          <Action words="Update" label="Update from the screen" act={() => updateSlide(slide)} />
        )}
        <Action words="Delete" label="Delete slide" act={() => deleteSlide(slide)} />
      </div>
      <div class="slide-form">
        <Box slide={slide} part="title" label="Title" hint="" />
        {!slide.link && (
          <Box slide={slide} part="text" label="Text" hint="Markdown, and $formulas$" rows={7} />
        )}
        <Box
          slide={slide}
          part="question"
          label="Question"
          hint="Covers the slide until a click"
          rows={slide.question ? 2 : 1}
        />
        <Box
          slide={slide}
          part="notes"
          label="Notes"
          hint="Only you see these. Markdown and $formulas$ work in every box."
          rows={slide.link ? 5 : 2}
        />
      </div>
    </>
  );
}
