// A student's homework: her id first, and then her exercises, with no solution and no mark.
import { useMemo, useState } from "preact/hooks";
import { pageAddress } from "../../../core/address.ts";
import { answerNumber } from "../../../core/helpers/numerals.ts";
import { counted } from "../../../core/helpers/words.ts";
import { turnBy } from "../../../core/views.ts";
import { Pages } from "../../../kit/controls/Pages.tsx";
import { openDialog } from "../../../kit/display.ts";
import { Blanks, ExerciseCard } from "../Card.tsx";
import { whyUnread } from "../feedback.ts";
import { Help } from "../Help.tsx";
import { kindWithId } from "../kinds/index.ts";
import { homeworkTask } from "../set.ts";
import { HandInDialog } from "./HandInDialog.tsx";
import { LONGEST_ANSWER } from "./handIn.ts";
import { type Homework, isTooNew, LONGEST_ID, studentKey, tidied } from "./homework.ts";
import { TextField } from "./TextField.tsx";
import { isAnswered, isWorkKept, setStudent, setTyped, studentOf, typedIn } from "./work.ts";

interface Props {
  homework: Homework;
  kind: string;
}

function Welcome({ homework, done }: { homework: Homework; done(): void }) {
  const earlier = studentOf(homework);
  const [id, setId] = useState(earlier);
  const [isRefused, setRefused] = useState(false);
  const start = () => {
    if (!studentKey(id)) return setRefused(true);
    setStudent(homework, tidied(id));
    done();
  };
  return (
    <section class="card stage whole welcome" aria-label="Homework">
      <div class="homework-form">
        <p class="quiet">Homework, {counted(homework.kinds.length, "exercise")}</p>
        <h2>{homework.title}</h2>
        {isTooNew(homework) ? (
          <p role="alert" class="tone-lie">
            This homework was set with a newer SPPC Lab. Ask your lecturer for a saved page of it.
          </p>
        ) : (
          <>
            <TextField
              label="Student id"
              hint={
                earlier
                  ? `Another id gets other numbers. The answers of ${earlier} are kept, and return with that id.`
                  : "Use the id that your course knows you by. It decides your numbers, so check it now."
              }
              value={id}
              maxLength={LONGEST_ID}
              change={setId}
              enter={start}
            />
            <div class="actions">
              <button type="button" class="control primary" onClick={start}>
                Start
              </button>
            </div>
            {isRefused && (
              <p role="alert" class="tone-lie">
                Type your student id first.
              </p>
            )}
            <p class="quiet">
              This browser keeps your answers, and sends them nowhere. When you are done, Hand in
              gives you a file for your course site.
            </p>
          </>
        )}
      </div>
    </section>
  );
}

/** Says only whether the answer can be read, and never whether it is right. */
function Receipt({ typed }: { typed: string[] }) {
  const unread = typed.find((text) => text.trim() && answerNumber(text) === undefined);
  const said = unread
    ? whyUnread(unread)
    : typed.every((text) => text.trim()) &&
      `Your answer is ${typed.map(answerNumber).join(", ").replaceAll("-", "−")}. It will be marked after you hand in.`;
  return (
    <div class={`told-why ${unread ? "tone-lie" : "quiet"}`}>
      <p role="status">{said}</p>
    </div>
  );
}

function Question({ homework, kind }: Props) {
  const student = studentOf(homework);
  const task = useMemo(() => homeworkTask(homework, student, kind), [homework, student, kind]);
  const given = typedIn(homework, kind);
  const typed = task.blanks.map((_, i) => given[i] ?? "");
  const [hint, setHint] = useState(false);
  const address = pageAddress();
  const isLast = kind === homework.kinds.at(-1);
  return (
    <ExerciseCard kind={kind} task={task}>
      <div class="reply answering">
        <Blanks
          names={task.blanks}
          typed={typed}
          maxLength={LONGEST_ANSWER}
          change={(next) => setTyped(homework, kind, next)}
        />
        {!isLast && (
          <button type="button" class="control" onClick={() => turnBy(1)}>
            Next exercise
          </button>
        )}
        <Receipt typed={typed} />
      </div>
      <Help kind={kind} hint={task.hint} isHintShown={hint} showHint={setHint}>
        {address && (
          <a class="control" href={`${address}#exercises/${kind}`} target="_blank" rel="noopener">
            Practise on other numbers
          </a>
        )}
      </Help>
    </ExerciseCard>
  );
}

export function Doing({ homework, kind }: Props) {
  const student = studentOf(homework);
  const [isChangingId, setChangingId] = useState(false);
  if (!student || isChangingId || isTooNew(homework)) {
    return <Welcome homework={homework} done={() => setChangingId(false)} />;
  }
  const answered = homework.kinds.filter((one) => isAnswered(homework, one));
  const names = homework.kinds.map((one, i) => [
    one,
    `${answered.includes(one) ? "✎" : i + 1} ${kindWithId(one).name}`,
  ]);
  return (
    <>
      <fieldset class="set-bar" aria-label="Homework">
        <p class="bar-title">
          <b>{homework.title}</b> for <b>{student}</b>
        </p>
        {!isWorkKept.value && (
          <p role="alert" class="tone-lie">
            This browser is not keeping your answers. Hand in before you close the page.
          </p>
        )}
        <button type="button" class="control" onClick={() => setChangingId(true)}>
          Change id
        </button>
        <button type="button" class="control primary" onClick={() => openDialog(HandInDialog)}>
          Hand in
        </button>
      </fieldset>
      <Question key={kind} homework={homework} kind={kind} />
      <Pages
        label="Exercises"
        names={Object.fromEntries(names)}
        page={kind}
        footnote={`${answered.length} of ${homework.kinds.length} answered`}
      />
    </>
  );
}
