// The page on which a lecturer sets a homework, and gets its link for the students.
import { signal } from "@preact/signals";
import { isOnThisComputer, pageAddress } from "../../../core/address.ts";
import { START } from "../../../core/cursor.ts";
import { fileNameOf, savePageAt } from "../../../core/files.ts";
import { toggled } from "../../../core/helpers/lists.ts";
import { counted } from "../../../core/helpers/words.ts";
import { writeLink } from "../../../core/link.ts";
import { EXAMPLE } from "../../../core/scenario/presets.ts";
import { Copyable } from "../../../kit/controls/Copyable.tsx";
import { SavingHint } from "../../../kit/documents/SavingHint.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { EXERCISES, exercisesView } from "../descriptor.ts";
import { EXERCISE_KINDS } from "../kinds/index.ts";
import { type Homework, LONGEST_TITLE, lockedHomework, tidied } from "./homework.ts";
import { TextField } from "./TextField.tsx";

interface HomeworkForm {
  title: string;
  passphrase: string;
  chosen: string[];
  /** What became of the last press of the button. Any edit withdraws it. */
  outcome?: { homework: Homework } | { refusal: string };
}

/** It is never stored or put in a link, because it holds the passphrase. */
const form = signal<HomeworkForm>({ title: "", passphrase: "", chosen: EXERCISES });

function edit(change: Partial<HomeworkForm>): void {
  form.value = { ...form.value, outcome: undefined, ...change };
}

async function make(): Promise<void> {
  const asked = form.value;
  const [title, kinds] = [tidied(asked.title), EXERCISES.filter((id) => asked.chosen.includes(id))];
  const refusal =
    (!title && "Give the homework a title.") ||
    (!tidied(asked.passphrase) && "Choose a passphrase, so that only you can mark it.") ||
    (kinds.length === 0 && "Tick at least one exercise.");
  if (refusal) return edit({ outcome: { refusal } });
  const homework = await lockedHomework(title, kinds, asked.passphrase);
  if (form.value === asked) edit({ outcome: { homework } });
}

/** The link starts from nothing, since the lecturer's own state may hold a class's hidden word. */
function linkFor(homework: Homework): string {
  const { name, start } = exercisesView;
  const cursor = { ...START, view: name, [name]: { ...start, kind: homework.kinds[0], homework } };
  return writeLink({ scenario: EXAMPLE, cursor }, [exercisesView]);
}

function HandingOut({ homework }: { homework: Homework }) {
  const [link, address] = [linkFor(homework), pageAddress()];
  const isReachable = address && !isOnThisComputer(address);
  const save = () => savePageAt(link, `${fileNameOf(homework.title, "homework")}.html`);
  return (
    <div class="homework-form handing-out" ref={(box) => box?.scrollIntoView({ block: "nearest" })}>
      <p role="status">
        <b>{homework.title}</b> is ready, with {counted(homework.kinds.length, "exercise")}.
      </p>
      {address && <Copyable label="Students’ link" text={`${address}#${link}`} />}
      {!isReachable && (
        <p class="tone-lie">
          Students cannot reach this page’s address, so give them the saved page. It needs no
          network.
        </p>
      )}
      <div class="actions">
        <button type="button" class="control" onClick={save}>
          Save page for students
        </button>
        {address && (
          <a class="control" href={`${address}#${link}`} target="_blank" rel="noopener">
            Try it as a student
          </a>
        )}
      </div>
      <SavingHint />
    </div>
  );
}

export function Setting() {
  const { title, passphrase, chosen, outcome } = form.value;
  const isEveryOne = chosen.length === EXERCISES.length;
  return (
    <section class="card stage whole setting" aria-label="Set homework">
      <h2>Set homework</h2>
      <fieldset class="choosing">
        <legend>
          <b>Exercises</b>{" "}
          <button
            type="button"
            class="link"
            onClick={() => edit({ chosen: isEveryOne ? [] : EXERCISES })}
          >
            {isEveryOne ? "Tick none" : "Tick all"}
          </button>
        </legend>
        {EXERCISE_KINDS.map(({ id, title }) => (
          <label key={id}>
            <input
              type="checkbox"
              checked={chosen.includes(id)}
              onChange={() => edit({ chosen: toggled(chosen, id) })}
            />
            <span>
              <Rich text={title} />
            </span>
          </label>
        ))}
      </fieldset>
      <div class="homework-form">
        <TextField
          label="Title"
          value={title}
          maxLength={LONGEST_TITLE}
          change={(text) => edit({ title: text })}
          enter={make}
        />
        <TextField
          label="Passphrase"
          hint="Choose several words that you use nowhere else, and write them down. You need them to mark, and nothing keeps a copy."
          value={passphrase}
          change={(text) => edit({ passphrase: text })}
          enter={make}
        />
        {outcome && "homework" in outcome ? (
          <HandingOut homework={outcome.homework} />
        ) : (
          <>
            <div class="actions">
              <button type="button" class="control primary" onClick={make}>
                Make the link
              </button>
            </div>
            {outcome && (
              <p role="alert" class="tone-lie">
                {outcome.refusal}
              </p>
            )}
            <ol class="quiet">
              <li>Each student types her id, and gets her own numbers. She sees no solution.</li>
              <li>She hands in a small file on your course site.</li>
              <li>You drop all the files on Mark homework, and type the passphrase.</li>
            </ol>
          </>
        )}
      </div>
    </section>
  );
}
