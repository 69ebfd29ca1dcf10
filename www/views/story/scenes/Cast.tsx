// The first screen: who is who, and a run that already works.
import "./Cast.css";
import type { Exact, SceneNumbers } from "../../../../pkg/internal.js";
import { cell, nth, replaced, toggled } from "../../../core/helpers/lists.ts";
import { capital, classes, serverLabel, servers } from "../../../core/helpers/words.ts";
import { EXAMPLE } from "../../../core/scenario/presets.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { Count } from "../Count.tsx";
import { type Handles, SERVERS, STOPS, storyView } from "../descriptor.ts";
import { endText, QUESTIONS, spelt, textAt } from "../parts.ts";
import { adjust, handlesOf, numbersOf, openPaperExample } from "../scene.ts";

interface Props {
  set: Handles<"cast">;
  numbers: Extract<SceneNumbers, { scene: "cast" }>;
}

const PATIENTS = [1, 2];
const FILES = ["Dose", "Days"];

function Clinic({ set }: Props) {
  return (
    <section class="party card">
      <h3 class="tone-storage">A clinic</h3>
      <table aria-label="Records">
        <thead>
          <tr>
            <td />
            {FILES.map((file) => (
              <th key={file} scope="col">
                {file.toLowerCase()}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {PATIENTS.map((patient) => (
            <tr key={patient}>
              <th scope="row">patient {patient}</th>
              {FILES.map((file, i) => (
                <td key={file}>
                  <Count
                    name={`${file} of patient ${patient}`}
                    subject={`patient ${patient}’s ${file.toLowerCase()}`}
                    stops={STOPS.record}
                    value={nth(set.records, 2 * patient - 1 + i)}
                    set={(value) =>
                      adjust("cast", {
                        records: replaced(handlesOf("cast").records, 2 * patient - 1 + i, value),
                      })
                    }
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p>shows its records to nobody</p>
    </section>
  );
}

function Sent({ answer }: { answer: Exact | null }) {
  const [over = "–", under] = answer?.text.split("/") ?? [];
  return (
    <b key={answer?.text} class={classes("sent", (under || over.length > 4) && "long")}>
      {over}
      {under && (
        <span>
          <span class="spoken">/</span>
          {under}
        </span>
      )}
    </b>
  );
}

function Servers({ set, numbers: { run, sent } }: Props) {
  const conductOf = (server: number) =>
    set.silent.includes(server) ? "silent" : set.liars.includes(server) ? "byzantine" : "honest";
  const flip = (server: number) => {
    const without = (list: number[]) => list.filter((other) => other !== server);
    const now = conductOf(server);
    adjust("cast", {
      liars: now === "honest" ? toggled(set.liars, server) : without(set.liars),
      silent: now === "byzantine" ? toggled(set.silent, server) : without(set.silent),
    });
  };
  return (
    <section class="party card holders">
      <h3 class="tone-answer">{capital(spelt(SERVERS.length))} servers</h3>
      <div class="rack">
        <div class="row-names" aria-hidden="true">
          <span>holds</span>
          <span>sends</span>
        </div>
        {SERVERS.map((server) => {
          const conduct = conductOf(server);
          return (
            <div key={server} class={`machine ${conduct}`}>
              <button
                type="button"
                aria-label={serverLabel(server, conduct)}
                aria-describedby={`holds-${server}`}
                onClick={() => flip(server)}
              >
                {server}
              </button>
              <div id={`holds-${server}`}>
                <span class="spoken">holds </span>
                {PATIENTS.flatMap((patient) =>
                  FILES.map((file, i) => {
                    const share = textAt(cell(run.storage, patient, i + 1), server);
                    return (
                      <span key={`${patient} ${file} ${share}`} class="held">
                        {share}{" "}
                      </span>
                    );
                  }),
                )}
                <span class="spoken">sends </span>
                <Sent answer={nth(sent, server)} />
              </div>
              <small aria-hidden="true">
                {{ honest: "", byzantine: "lies", silent: "silent" }[conduct]}
              </small>
            </div>
          );
        })}
      </div>
      <p>none can read the records or the question</p>
    </section>
  );
}

function Researcher({ set, numbers: { decoded } }: Props) {
  const tone = decoded?.isTrue ? "right" : "spoilt";
  return (
    <section class="party card">
      <h3 class="tone-query">A researcher</h3>
      <Choices
        label="Question"
        names={QUESTIONS}
        chosen={set.question}
        choose={(question) => adjust("cast", { question })}
      />
      <table aria-label="Recovered values">
        <tbody>
          {PATIENTS.map((patient) => {
            const value = decoded ? endText(decoded.curve, patient) : "?";
            return (
              <tr key={patient}>
                <th scope="row">patient {patient}</th>
                <td key={value} class={classes("found", tone, value.length > 6 && "long")}>
                  {value}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p>learns these results, and nothing more</p>
    </section>
  );
}

function verdictOf({ set, numbers: { decoded, sent, needed } }: Props): [string, string] {
  const liars = set.liars.filter((server) => !set.silent.includes(server)).sort();
  const [arrived, all] = [sent.filter(Boolean).length, PATIENTS.length];
  const lied = `${capital(servers(liars))} lied`;
  if (decoded?.isTrue) {
    const news =
      liars.length > 0
        ? `${lied}, and the others outvoted it.`
        : set.silent.length > 0
          ? `The others covered for ${servers([...set.silent].sort())}.`
          : "Click a server to make it lie.";
    return [`${all} of ${all} recovered.`, news];
  }
  const why = decoded
    ? `${lied}, with too few honest answers to show it. The results are wrong, and the researcher cannot tell.`
    : arrived < needed
      ? `Too many are silent: it takes ${spelt(needed)} answers, and ${spelt(arrived)} came.`
      : `${lied}: too many for ${spelt(arrived)} answers to outvote. The researcher sees that they disagree, but not who is right.`;
  return [`0 of ${all} recovered.`, why];
}

export function Cast() {
  const set = handlesOf("cast");
  const props = { set, numbers: numbersOf("cast", set) };
  const [count, news] = verdictOf(props);
  return (
    <div class="cast">
      <header>
        <h2>
          <span>Compute on data that no server can read,</span>{" "}
          <span>without telling any server what you asked.</span>
        </h2>
        <p>Even if one of them lies. Change a dose, or click a server.</p>
      </header>
      <figure aria-label="A clinic, seven servers and a researcher">
        <Clinic {...props} />
        <div class="flow">
          <span class="tone-storage onward">scrambled shares</span>
        </div>
        <Servers {...props} />
        <div class="flow">
          <span class="tone-query back">scrambled question</span>
          <span class="tone-answer onward">answers</span>
        </div>
        <Researcher {...props} />
        <p role="status" class={props.numbers.decoded?.isTrue ? "tone-result" : "tone-lie"}>
          <b>{count}</b> {news}
        </p>
      </figure>
      <div class="ways">
        <button type="button" class="control primary" onClick={() => storyView.turn(1)}>
          How can that work?
        </button>
        <button type="button" class="control" onClick={() => openPaperExample("files")}>
          The paper’s example, N = {EXAMPLE.n}
        </button>
      </div>
      <p class="credit">
        An interactive guide to{" "}
        <cite>Symmetric Private Polynomial Computation From Lagrange Encoding</cite>, by Zhu, Yan,
        Tang and Li
      </p>
    </div>
  );
}
