// The page on which a lecturer marks a class: first the files and the passphrase, then the results.
import { download, fileNameOf } from "../../../core/files.ts";
import { counted } from "../../../core/helpers/words.ts";
import { Picker } from "../../../kit/controls/Picker.tsx";
import { Scrolling } from "../../../kit/controls/Scrolling.tsx";
import { Working } from "../../../kit/controls/Working.tsx";
import { identityOf } from "../homework/homework.ts";
import { TextField } from "../homework/TextField.tsx";
import { Difficulty } from "./Difficulty.tsx";
import * as desk from "./desk.ts";
import { MarksTable } from "./MarksTable.tsx";
import { type Gradebook, gradebookCsv, homeworksIn, type SetAside, unusable } from "./marks.ts";
import { parcelOf } from "./unpacking.ts";

const Choose = ({ words }: { words: string }) => (
  <Picker
    label="Hand-in files"
    words={words}
    multiple
    open={(files) => desk.receive(files.map((file) => parcelOf(file)))}
  />
);

const Progress = () => <Working label="Marking" progress={desk.progress} cancel={desk.cancel} />;

const StartOver = () => (
  <button type="button" class="control" onClick={desk.clearDesk}>
    Start over
  </button>
);

function NotCounted({ files }: { files: SetAside[] }) {
  if (files.length === 0) return null;
  return (
    <Scrolling class="told not-counted" label="Not counted">
      <h2>{counted(files.length, "file")} not counted</h2>
      <ul>
        {files.map(({ name, why, instead }, i) => (
          <li key={i}>
            <b>{name}</b>: {why}{" "}
            {instead && (
              <button type="button" class="link" onClick={() => desk.countInstead(instead)}>
                Count this one
              </button>
            )}
          </li>
        ))}
      </ul>
    </Scrolling>
  );
}

function Collecting() {
  const arrivals = desk.arrivals.value;
  const homeworks = homeworksIn(arrivals);
  const found = arrivals.filter((one) => "handIn" in one).length;
  const of =
    homeworks.length > 1
      ? counted(homeworks.length, "homework")
      : `“${homeworks[0]?.homework.title}”`;
  return (
    <section class="card stage whole collecting" aria-label="Mark homework">
      <div class="drop-zone">
        <p role="status">
          {found > 0 ? `${counted(found, "hand-in")} of ${of}` : "Drop the hand-ins here"}
        </p>
        <p class="quiet">
          Loose files, a folder, or your course site’s zip. For text, press Ctrl+V.
        </p>
        <div class="actions">
          <Choose words={arrivals.length > 0 ? "Add files…" : "Choose files…"} />
          {arrivals.length > 0 ? (
            <StartOver />
          ) : (
            desk.putBack.value && (
              <button type="button" class="control" onClick={desk.putBack.value}>
                Put back
              </button>
            )
          )}
        </div>
      </div>
      <div class="homework-form">
        <TextField
          label="Passphrase"
          hint="The one that you set the homework with."
          isSecret
          value={desk.passphrase.value}
          change={(text) => {
            desk.passphrase.value = text;
            desk.refusal.value = "";
          }}
          enter={() => desk.mark()}
        />
        <div class="actions">
          <button type="button" class="control primary" onClick={() => desk.mark()}>
            Mark
          </button>
          <Progress />
        </div>
        {desk.refusal.value && (
          <p role="alert" class="tone-lie">
            {desk.refusal.value}
          </p>
        )}
        <NotCounted files={unusable(arrivals)} />
      </div>
    </section>
  );
}

/** Switches to another homework among the files, if there is one. */
function Which({ book }: { book: Gradebook }) {
  const homeworks = homeworksIn(desk.arrivals.value);
  if (homeworks.length < 2) return null;
  return (
    <select
      class="control"
      aria-label="Homework to mark"
      value={homeworks.findIndex(
        ({ homework }) => identityOf(homework) === identityOf(book.homework),
      )}
      onChange={({ currentTarget }) => desk.mark(homeworks[currentTarget.selectedIndex]?.homework)}
    >
      {homeworks.map(({ homework, count }, i) => (
        <option key={i} value={i}>
          {homework.title} ({count})
        </option>
      ))}
    </select>
  );
}

function Results({ book }: { book: Gradebook }) {
  const { homework, scripts, repeats } = book;
  const save = () =>
    download(`${fileNameOf(homework.title, "homework")}-marks.csv`, "text/csv", gradebookCsv(book));
  return (
    <>
      <fieldset class="set-bar" aria-label="Marking">
        <p class="bar-title" role="status">
          <b>{homework.title}</b>: {counted(scripts.length, "student")} marked
        </p>
        <p class="quiet">Click a mark to see the work.</p>
        <Progress />
        <Which book={book} />
        <Choose words="Add files…" />
        <StartOver />
        <button type="button" class="control primary" onClick={save}>
          Save CSV
        </button>
      </fieldset>
      <section class="card stage whole marked-class" aria-label="Results">
        <div>
          <Difficulty book={book} />
          <NotCounted files={[...unusable(desk.arrivals.value, homework), ...repeats]} />
        </div>
        <MarksTable book={book} />
      </section>
    </>
  );
}

export function Marking() {
  const book = desk.gradebook.value;
  return book ? <Results book={book} /> : <Collecting />;
}
