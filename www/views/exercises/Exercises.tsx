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
import { homeworkIn, kindIn, LECTURER_RAIL } from "./pages.ts";

function takeDropped(dropped: DataTransfer): void {
  exercisesView.change({ kind: "marking" });
  receive(parcelsDropped(dropped));
}

/** A hand-in that was pasted into a course site can be pasted here in turn. */
function takePasted(pasted: DataTransfer, target: EventTarget | null): boolean {
  const text = pasted.getData("text/plain");
  const isTyping = target instanceof HTMLInputElement && !/SPPC\s+HAND/i.test(text);
  if (exercisesView.now().kind !== "marking" || isTyping) return false;
  const files = pasted.files.length > 0 ? [...pasted.files] : [new File([text], "Pasted text")];
  receive(files.map((file) => parcelOf(file)));
  return true;
}

function Page() {
  const at = exercisesView.now();
  if (at.kind === "marking" && inspected.value) return <Inspecting {...inspected.value} />;
  if (at.kind in LECTURER_PAGES) {
    return (
      <>
        {at.kind === "marking" ? <Marking /> : <Setting />}
        <Pages
          label="Homework"
          names={LECTURER_RAIL}
          page={at.kind}
          footnote="Hand-ins and the passphrase stay in this tab, and are gone when it closes."
        />
      </>
    );
  }
  const homework = homeworkIn(at);
  return homework ? <Doing homework={homework} kind={kindIn(at)} /> : <Practice at={at} />;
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
