// The drawer beside the page, in which a lecture is made, started and handed on.
import { useLayoutEffect, useRef } from "preact/hooks";
import { Working } from "../../kit/controls/Working.tsx";
import {
  addScreen,
  addText,
  chosenSlide,
  closeDrawer,
  openLecture,
  renameLecture,
  switchLecture,
} from "../editing.ts";
import { saveForMe, saveForStudents } from "../files.ts";
import { isGiving, numberToResume, playLecture, startLecture } from "../giving/giving.ts";
import { openPresenter } from "../giving/presenting.ts";
import { printingWork, printLecture } from "../pictures/printing.tsx";
import { isStorageRefusing, lectureAlert, openId, shelf } from "../shelf.ts";
import { builtIn } from "../supplied.ts";
import { Action } from "./Action.tsx";
import { LectureMenu } from "./LectureMenu.tsx";
import { SlideForm } from "./SlideForm.tsx";
import { SlideList } from "./SlideList.tsx";
import { TextPreview } from "./TextPreview.tsx";

const UNKEPT = {
  refused:
    "The browser’s storage is full or blocked, so this lecture lasts only until the page is closed. Save it as a file.",
  deleted:
    "Another tab has discarded this lecture. To keep it, change it here or save it as a file.",
};

function Trouble() {
  const shelved = shelf.value.get(openId.value);
  const unkept = shelved?.lecture ? shelved.unkept : undefined;
  const danger = unkept ?? (isStorageRefusing.value && !shelved?.lecture && "refused");
  const dismiss = () => {
    lectureAlert.value = null;
  };
  return (
    <>
      {danger && (
        <div role="alert">
          <p>{UNKEPT[danger]}</p>
          <Action words="Save the file" isPrimary act={() => saveForMe(openLecture.value)} />
        </div>
      )}
      {lectureAlert.value && (
        <div role="alert">
          <p>{lectureAlert.value}</p>
          <Action words="Dismiss" act={dismiss} />
        </div>
      )}
    </>
  );
}

function Beginning() {
  return (
    <div class="beginning">
      <p>
        Set the page up as you want the room to see it, in any view, and press <b>Add this slide</b>
        . Or start from one of ours, which have notes:
      </p>
      {[...builtIn()].map(([id, { title }]) => (
        <Action key={id} words={title} act={() => switchLecture(id)} />
      ))}
    </div>
  );
}

/** Not in full screen, since she must first drag the two windows to their screens. */
function playWithPresenter(): void {
  startLecture(numberToResume.value || 1);
  if (isGiving.value) openPresenter();
}

export function Drawer() {
  const [lecture, chosen, toResume] = [openLecture.value, chosenSlide.value, numberToResume.value];
  const drawer = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute("data-drawer", true);
    // The drawer comes after the whole page, which is a long way by Tab.
    const opener = document.activeElement as HTMLElement | null;
    drawer.current?.focus({ preventScroll: true });
    return () => {
      document.documentElement.removeAttribute("data-drawer");
      if (drawer.current?.contains(document.activeElement)) opener?.focus({ preventScroll: true });
    };
  }, []);
  return (
    <>
      {chosen && !chosen.link && <TextPreview key={chosen.id} slide={chosen} />}
      {/* Two views take whatever is pasted on the page, and must not take the lecturer's notes. */}
      <aside
        ref={drawer}
        class="drawer"
        aria-label="Lecture"
        tabIndex={-1}
        onPaste={(event) => event.stopPropagation()}
      >
        <div class="actions">
          <input
            type="text"
            class="control lecture-name"
            aria-label="Name of the lecture"
            placeholder="Untitled lecture"
            autocomplete="off"
            value={lecture.title}
            onInput={({ currentTarget }) => renameLecture(currentTarget.value)}
          />
          <Action words="×" label="Close the drawer" act={closeDrawer} />
        </div>
        <LectureMenu />
        <Trouble />
        <div class="actions">
          <Action words="Add this slide" isPrimary act={addScreen} />
          <Action words="Add a text slide" act={addText} />
        </div>
        <SlideList />
        {lecture.slides.length === 0 && <Beginning />}
        {chosen && <SlideForm slide={chosen} />}
        <footer>
          {toResume > 1 && (
            <Action words={`Resume at slide ${toResume}`} act={() => playLecture(toResume)} />
          )}
          <div class="actions">
            <Action words="Play lecture" isPrimary act={playLecture} />
            <Action words="Presenter’s window" act={playWithPresenter} />
          </div>
          <div class="actions">
            <Action words="Save for me" act={() => saveForMe(lecture)} />
            <Action words="Save for students" act={() => saveForStudents(lecture)} />
            <Action words="Print" label="Print as a PDF" act={() => printLecture(lecture)} />
          </div>
          <Working {...printingWork} label="Drawing the slides" />
        </footer>
      </aside>
    </>
  );
}
