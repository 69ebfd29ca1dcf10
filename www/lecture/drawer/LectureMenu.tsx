// The row of the drawer in which the lecturer picks, starts, opens or deletes a lecture.
import { Picker } from "../../kit/controls/Picker.tsx";
import { addLecture, deleteLecture, lectureWithId, switchLecture } from "../editing.ts";
import { openLectureFile } from "../files.ts";
import { nameOf } from "../lecture.ts";
import { openId, type Shelved, shelf } from "../shelf.ts";
import { builtIn, IN_THIS_FILE, inThisFile } from "../supplied.ts";
import { Action } from "./Action.tsx";

type Listed = readonly [id: string, name: string];

function listed([id, { lecture, refusal, unkept }]: [string, Shelved]): Listed[] {
  if (refusal) return [[id, `${refusal.name} (cannot be read)`]];
  return lecture ? [[id, nameOf(lecture) + (unkept ? " (not kept)" : "")]] : [];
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
        <Action words="Discard" label="Discard lecture" act={deleteLecture} />
      )}
    </div>
  );
}
