// The body of the Exercises view: a practice set, a student's homework, or one of the lecturer's pages.
import { Deliveries } from "../../kit/controls/Deliveries.tsx";
import { Pages } from "../../kit/controls/Pages.tsx";
import { exercisesView, LECTURER_PAGES } from "./descriptor.ts";
import { Doing } from "./homework/Doing.tsx";
import { Setting } from "./homework/Setting.tsx";
import { inspected, receive } from "./marking/desk.ts";
import { parcelsDropped } from "./marking/dropped.ts";
import { Inspecting } from "./marking/Inspecting.tsx";
import { Marking } from "./marking/Marking.tsx";
import { parcelOf } from "./marking/unpacking.ts";
import { Practice } from "./Practice.tsx";
import { LECTURER_RAIL, pageIn } from "./pages.ts";

function takeDropped(dropped: DataTransfer): void {
  exercisesView.change({ kind: "marking" });
  receive(parcelsDropped(dropped));
}

let pastes = 0;

/** A hand-in that was pasted into a course site can be pasted here in turn. */
function takePasted(pasted: DataTransfer, target: EventTarget | null): boolean {
  const text = pasted.getData("text/plain");
  const isTyping = target instanceof HTMLInputElement && !/SPPC\s+HAND/i.test(text);
  if (pageIn(exercisesView.now()) !== "marking" || isTyping) return false;
  const files =
    pasted.files.length > 0 ? [...pasted.files] : [new File([text], `Paste ${++pastes}`)];
  receive(files.map((file) => parcelOf(file)));
  return true;
}

function Page() {
  const at = exercisesView.now();
  const page = pageIn(at);
  if (page === "work" && inspected.value) return <Inspecting {...inspected.value} />;
  if (page in LECTURER_PAGES) {
    return (
      <>
        {page === "marking" ? <Marking /> : <Setting />}
        <Pages
          label="Homework"
          names={LECTURER_RAIL}
          page={page}
          footnote="Hand-ins and the passphrase stay in this tab, and are gone when it closes."
        />
      </>
    );
  }
  return at.homework ? <Doing homework={at.homework} kind={page} /> : <Practice at={at} />;
}

export const Exercises = () => (
  <>
    <Page />
    <Deliveries
      invitation="Drop hand-ins to mark them"
      takeDropped={takeDropped}
      takePasted={takePasted}
    />
  </>
);
