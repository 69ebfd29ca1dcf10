// Saves a lecture inside a copy of the page, and reads one from such a copy without running it.
import { wayTo } from "../core/descriptor.ts";
import { bareCopyOfPage, download, fileNameOf, htmlOf, LECTURE_BLOCK } from "../core/files.ts";
import { attempt } from "../core/helpers/attempt.ts";
import { textOf } from "../core/helpers/text.ts";
import { listed } from "../core/helpers/words.ts";
import { readLink, writeLink } from "../core/link.ts";
import { messageOf, remark } from "../core/notices.ts";
import { EXAMPLE } from "../core/scenario/presets.ts";
import { views } from "../core/views.ts";
import { addLecture } from "./editing.ts";
import {
  asDataBlock,
  BUILT_IN_BLOCK,
  type Lecture,
  nameOf,
  parseLecture,
  withoutNotes,
  written,
} from "./lecture.ts";
import { lectureAlert, savedAsFile } from "./shelf.ts";
import { builtIn } from "./supplied.ts";

const MOST_BYTES = 100e6;
/** Stands in for a link that cannot be read, since nothing shows that it is free of secrets. */
const UNREADABLE = "v=1";

function save(lecture: Lecture, suffix: string, page = bareCopyOfPage()): void {
  const block = Object.assign(document.createElement("script"), {
    type: "application/json",
    id: LECTURE_BLOCK,
    textContent: asDataBlock(written(lecture)),
  });
  // Near the start, so that the lecture can be rescued even from a file that was cut short.
  const title = page.querySelector("title");
  title?.replaceChildren(nameOf(lecture));
  title?.after(block);
  download(`${fileNameOf(nameOf(lecture), "lecture")}-${suffix}.html`, "text/html", htmlOf(page));
}

export function saveForMe(lecture: Lecture): void {
  save(lecture, "with-notes");
  savedAsFile.add(lecture);
}

/** Any slide's link may hold a secret, such as a class's word. Its view returns to how it starts. */
function withoutSecrets(link: string): string {
  const { scenario, cursor } = readLink(link, views);
  const shown = views.find(({ name }) => name === cursor.view);
  const starts = views
    .filter((view) => view.secretIn?.(cursor))
    .map((view) => view.read(wayTo(view, view.pageOf(cursor))));
  const cleared = Object.assign(cursor, ...starts);
  return writeLink(
    { scenario: shown?.ignoresScenario ? EXAMPLE : scenario, cursor: cleared },
    views,
  );
}

/** The numbers of the slides that show the very scenario from which a class was dealt. */
function slidesGivingAway({ slides }: Lecture): number[] {
  const states = slides.map(({ link }) =>
    link ? attempt(() => readLink(link, views)) : undefined,
  );
  const seeds = new Set(
    states.flatMap((state) =>
      views.flatMap((view) => (state && view.secretSeedIn?.(state.cursor)) ?? []),
    ),
  );
  return states.flatMap((state, i) => {
    const isShown = !views.find(({ name }) => name === state?.cursor.view)?.ignoresScenario;
    return isShown && seeds.has(Object(state?.scenario).seed) ? [i + 1] : [];
  });
}

export function saveForStudents(lecture: Lecture): void {
  const telling = slidesGivingAway(lecture);
  if (telling.length > 0) {
    const which = telling.length > 1 ? `Slides ${listed(telling)} show` : `Slide ${telling} shows`;
    lectureAlert.value = `Nothing was saved. ${which} the scenario from which your class was dealt, and would give its key away. Press Fresh cards in Class, and update the slides that you took after dealing.`;
    return;
  }
  const slides = withoutNotes(lecture).slides.map(({ link, ...rest }) => ({
    ...rest,
    link: link && (attempt(() => withoutSecrets(link)) ?? UNREADABLE),
  }));
  // Her lecture may have started as one of ours, whose notes would then be hers too.
  const page = bareCopyOfPage();
  const ours = [...builtIn().values()].map(withoutNotes).map(written);
  page.querySelector(`#${BUILT_IN_BLOCK}`)?.replaceChildren(asDataBlock(ours));
  save({ title: lecture.title, slides }, "for-students", page);
}

async function lectureIn(file: File): Promise<Lecture> {
  if (file.size > MOST_BYTES)
    throw new Error("It is over 100 MB. Choose a file saved from Lecture.");
  const text = textOf(new Uint8Array(await file.arrayBuffer()));
  if (text.trimStart().startsWith("{")) return parseLecture(text);
  // A parsed document runs no script and loads nothing.
  const block = new DOMParser().parseFromString(text, "text/html").getElementById(LECTURE_BLOCK);
  return parseLecture(block?.textContent ?? "{}");
}

export async function openLectureFile(file: File): Promise<void> {
  try {
    const lecture = await lectureIn(file);
    lectureAlert.value = null;
    addLecture(lecture);
    remark(`Opened ${file.name}.`);
  } catch (error) {
    lectureAlert.value = `“${file.name}” was not opened, and nothing changed. ${messageOf(error)}`;
  }
}
