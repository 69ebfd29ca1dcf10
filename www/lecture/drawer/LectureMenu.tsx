// The row of the drawer in which the lecturer picks, starts, opens or deletes a lecture.
import { counted } from "../../core/helpers/words.ts";
import { Dialog, dismissDialog } from "../../kit/controls/Dialog.tsx";
import { Picker } from "../../kit/controls/Picker.tsx";
import { closeDialog, openDialog } from "../../kit/display.ts";
import {
  addLecture,
  deleteLecture,
  lectureWithId,
  openLecture,
  switchLecture,
} from "../editing.ts";
import { openLectureFile } from "../files.ts";
import { type Lecture, nameOf } from "../lecture.ts";
import { openId, type Shelved, shelf } from "../shelf.ts";
import { builtIn, IN_THIS_FILE, idOfEditedFile, inThisFile } from "../supplied.ts";
import { Action } from "./Action.tsx";

type Listed = readonly [id: string, name: string];

/** Her own file and the students' have one name, so lectures that share a name say more. */
function detailsOf(lecture: Lecture): string[] {
  const all = [inThisFile, ...[...shelf.value.values()].map((one) => one.lecture)];
  if (!all.some((other) => other !== lecture && other?.title === lecture.title)) return [];
  const hasNotes = lecture.slides.some(({ notes }) => notes);
  return [counted(lecture.slides.length, "slide"), hasNotes ? "with notes" : "no notes"];
}

function listed([id, { lecture, refusal, unkept }]: [string, Shelved]): Listed[] {
  if (refusal) return [[id, `${refusal.name} (cannot be read)`]];
  if (!lecture) return [];
  const details = [id === idOfEditedFile && "edited", ...detailsOf(lecture), unkept && "not kept"];
  const said = details.filter(Boolean).join(", ");
  return [[id, said ? `${nameOf(lecture)} (${said})` : nameOf(lecture)]];
}

/** It asks first, since Undo does not outlast a reload. */
function ConfirmDiscarding() {
  const lecture = openLecture.value;
  const discard = () => {
    dismissDialog();
    deleteLecture();
  };
  return (
    <Dialog title="Discard this lecture?" onClose={closeDialog}>
      <p>
        “{nameOf(lecture)}” has {counted(lecture.slides.length, "slide")}. Undo brings it back only
        until the page is closed or reloaded. Files that you have saved are not touched.
      </p>
      <div class="actions">
        <Action words="Discard it" act={discard} />
        <Action words="Keep it" isPrimary act={dismissDialog} />
      </div>
    </Dialog>
  );
}

export function LectureMenu() {
  const groups: Record<string, Listed[]> = {
    "In this file": inThisFile ? [[IN_THIS_FILE, nameOf(inThisFile)]] : [],
    "In this browser": [...shelf.value].flatMap(listed).sort(([, a], [, b]) => (a < b ? -1 : 1)),
    "Built in": [...builtIn()].map(([id, lecture]) => [id, nameOf(lecture)]),
  };
  const value = lectureWithId(openId.value) ? openId.value : "";
  return (
    <div class="actions">
      <select
        class="control"
        aria-label="Lectures"
        value={value}
        onChange={({ currentTarget }) => {
          switchLecture(currentTarget.value);
          // A lecture that was refused must not stay in the box.
          currentTarget.value = openId.value;
        }}
      >
        {!value && <option value="">Choose a lecture…</option>}
        {Object.entries(groups)
          .filter(([, lectures]) => lectures.length > 0)
          .map(([group, lectures]) => (
            <optgroup key={group} label={group}>
              {lectures.map(([id, name]) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </optgroup>
          ))}
      </select>
      <Action words="New" label="New lecture" act={addLecture} />
      <Picker label="Lecture file" words="Open…" open={([file]) => file && openLectureFile(file)} />
      {shelf.value.get(value)?.lecture && (
        <Action words="Discard" label="Discard lecture" act={() => openDialog(ConfirmDiscarding)} />
      )}
    </div>
  );
}
