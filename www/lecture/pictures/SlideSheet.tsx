// A still of one slide on a 16:9 sheet. It is laid out at one size and then scaled to its box, so a
// thumbnail, the presenter's window and the PDF all show the same thing.
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useSize } from "../../kit/layout/useSize.ts";
import { Markdown } from "../../kit/typesetting/Markdown.tsx";
import type { Slide } from "../lecture.ts";
import { orderPicture, pictureIfDrawn, type SlidePicture } from "./studio.ts";
import { Words } from "./Words.tsx";

/** In a shadow tree, since the ids of clips repeat from one picture to the next. */
function Vectors({ svg }: { svg: string }) {
  const host = useRef<HTMLDivElement>(null);
  const shadow = useRef<ShadowRoot | undefined>(undefined);
  useLayoutEffect(() => {
    const figure = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    figure.querySelector("title")?.remove();
    figure.setAttribute("style", "position: absolute; width: 100%; height: 100%");
    shadow.current ??= host.current?.attachShadow({ mode: "closed" });
    shadow.current?.replaceChildren(figure);
  }, [svg]);
  return <div ref={host} class="sheet-picture" role="img" aria-label="The slide’s picture" />;
}

function PictureOf({ link }: { link: string }) {
  const [, setArrived] = useState<SlidePicture>();
  const picture = pictureIfDrawn(link);
  useEffect(() => (picture ? undefined : orderPicture(link, setArrived)), [link]);
  if (!picture) return <div class="sheet-picture awaited" />;
  if ("svg" in picture) return <Vectors svg={picture.svg} />;
  return (
    <div class="cannot-run">
      <h2>This slide cannot be drawn</h2>
      <p>{picture.refusal}</p>
    </div>
  );
}

interface Props {
  slide: Slide;
  /** The question alone, the slide without it, or the slide with the question above it. */
  shows: "question" | "slide" | "both";
  number?: number;
}

export function SlideSheet({ slide: { title, link, text, question }, shows, number }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const width = useSize(box)?.width ?? 0;
  const body = link ? <PictureOf link={link} /> : <Words kind="text" title={title} text={text} />;
  return (
    <div ref={box} class="slide-sheet on-paper" style={{ "--width": width }}>
      <div>
        {link && title && (
          <h2>
            <Markdown text={title} isInline />
          </h2>
        )}
        {shows === "both" && question.trim() && (
          <div class="sheet-question">
            <Words kind="text" text={question} />
          </div>
        )}
        {shows === "question" ? <Words kind="question" text={question} /> : body}
        {number && <small>{number}</small>}
      </div>
    </div>
  );
}
