// The lecture format, which docs/formats.md describes, and how a lecture lies inside a page.
import { grouped } from "../core/helpers/words.ts";

const FORMAT = "sppc-lecture";
const VERSION = 1;
export const MOST_SLIDES = 500;

/** The id of the data block in which the page has the lectures that come with it. */
export const BUILT_IN_BLOCK = "built-in-lectures";

/** The title, the text, the question and the notes are Markdown. */
export interface Slide {
  /** It stays the same while the slide is edited or moved. */
  id: string;
  title: string;
  /** The state of the page, in the link format. It is null for a slide that is only text. */
  link: string | null;
  text: string;
  /** If there is one, it covers the slide until the next click. */
  question: string;
  notes: string;
}

export interface Lecture {
  title: string;
  slides: Slide[];
}

export const freshId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");

export const slideWith = (parts: Partial<Slide>): Slide => ({
  title: "",
  link: null,
  text: "",
  question: "",
  notes: "",
  ...parts,
  id: parts.id ?? freshId(),
});

export const nameOf = ({ title }: Lecture): string => title.trim() || "Untitled lecture";

export const withoutNotes = ({ title, slides }: Lecture): Lecture => ({
  title,
  slides: slides.map((slide) => ({ ...slide, notes: "" })),
});

/** A lecture as files and the browser's storage hold it. */
export const written = ({ title, slides }: Lecture) => ({
  format: FORMAT,
  version: VERSION,
  title,
  slides,
});

/** JSON for a script element. It has no `<`, so no text in it can end the element. */
export const asDataBlock = (value: unknown): string =>
  JSON.stringify(value).replaceAll("<", "\\u003c");

export const damaged = (what: string): Error =>
  new Error(`It is damaged: ${what}. Ask for it again, or open another copy.`);

function readSlide(saved: unknown, number: number, taken: Set<string>): Slide {
  if (saved?.constructor !== Object) throw damaged(`slide ${number} is not a slide`);
  const textUnder = (key: keyof Slide): string => {
    const text = Reflect.get(saved, key) ?? "";
    if (typeof text !== "string") throw damaged(`“${key}” is not text in slide ${number}`);
    return text;
  };
  const id = textUnder("id") && !taken.has(textUnder("id")) ? textUnder("id") : freshId();
  taken.add(id);
  return {
    id,
    title: textUnder("title"),
    link: textUnder("link") || null,
    text: textUnder("text"),
    question: textUnder("question"),
    notes: textUnder("notes"),
  };
}

/** Throws an error that says what is wrong. It leaves links unread, so that a bad one costs only its slide. */
export function readLecture(saved: unknown): Lecture {
  const { format, version, title, slides } = Object(saved);
  if (format !== FORMAT)
    throw new Error("It holds no lecture. Choose a file that was saved from Lecture.");
  if (Number.isInteger(version) && version > VERSION) {
    throw new Error(
      `It was made by a newer SPPC Lab, in version ${version} of the lecture format. Open it with that one.`,
    );
  }
  if (version !== VERSION) throw damaged("it has no version");
  if (typeof title !== "string") throw damaged("it has no title");
  if (!Array.isArray(slides)) throw damaged("it has no list of slides");
  if (slides.length > MOST_SLIDES) {
    throw new Error(
      `It has ${grouped(slides.length)} slides, and a lecture may have ${MOST_SLIDES}. Split it into shorter ones.`,
    );
  }
  const taken = new Set<string>();
  return { title, slides: slides.map((slide, i) => readSlide(slide, i + 1, taken)) };
}

export function parseLecture(json: string): Lecture {
  let saved: unknown;
  try {
    saved = JSON.parse(json);
  } catch {
    throw damaged("it was cut short or changed");
  }
  return readLecture(saved);
}
