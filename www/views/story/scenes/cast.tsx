// The first screen: who is who, and a run that already works.
import { _onClock, _predict, type Clinic, decode } from "../../../../pkg/internal.js";
import { nth, replaced, span, toggled } from "../../../core/helpers/lists.ts";
import { isSame } from "../../../core/helpers/same.ts";
import { capital, classes, serverLabel, servers } from "../../../core/helpers/words.ts";
import { EXAMPLE } from "../../../core/scenario/presets.ts";
import { turnBy } from "../../../core/views.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { Count } from "../Count.tsx";
import {
  CLINIC,
  exampleMask,
  FIRST,
  PATIENTS,
  RECORDS,
  runOf,
  SECOND,
  SERVERS,
  withRecord,
} from "../clinic.ts";
import { areAmong, listWhere, serverSet, sumOrProduct } from "../handles.ts";
import { openPaperExample } from "../paperExample.ts";
import { spelt } from "../parts.ts";
import { type Actions, scene } from "../scene.ts";

interface CastValues {
  /** Patient 1's dose and days, then patient 2's. */
  records: number[];
  question: Clinic["question"];
  liars: number[];
  silent: number[];
}

type Props = ReturnType<typeof play> & { now: CastValues; set: Actions<CastValues>["set"] };

const RECORD_VALUES = span(0, 99);
/** What each server adds to its answer when it lies. No two of these lies fit a false curve. */
const LIES = [5, -7, 9, 6, -4, 8, -3];
const QUESTIONS = { sum: "dose + days", product: "dose × days" };

/**
 * The first screen counts on a clock, where every share and answer is a whole number. It takes the
 * smaller of these primes unless a result would wrap round it.
 */
const [SMALL_CLOCK, LARGE_CLOCK] = [101, 10_007];

function play({ records, question, liars, silent }: CastValues) {
  const patients = [FIRST, SECOND].map((patient, i) =>
    withRecord(patient, { dose: nth(records, 2 * i + 1), days: nth(records, 2 * i + 2) }),
  );
  const clinic = { patients, question, mask: exampleMask() };
  const { axis, dimension, answers: ordinary } = runOf(clinic);
  const q = ordinary.ends.every(({ value }) => value < SMALL_CLOCK) ? SMALL_CLOCK : LARGE_CLOCK;
  const { shares, answers, results } = _onClock({ ...CLINIC, ...clinic }, q);
  const sent = answers.map((answer, i) => {
    if (silent.includes(i + 1)) return null;
    return liars.includes(i + 1) ? (answer + nth(LIES, i + 1) + q) % q : answer;
  });
  const found = decode({ q, points: SERVERS, dimension, received: sent });
  const trusted = SERVERS.filter((one) => sent[one - 1] !== null && !found?.liars.includes(one));
  const points = [...SERVERS, ...axis.patients.map(({ value }) => value)];
  const decoded =
    found &&
    _predict({ q, points, values: [...sent, null, null], chosen: trusted }).values.slice(
      SERVERS.length,
    );
  return { shares, sent, dimension, decoded, isRight: isSame(decoded, results) };
}

const FILES = ["Dose", "Days"];

function Records({ now, set }: Props) {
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
                    stops={RECORD_VALUES}
                    value={nth(now.records, 2 * patient - 1 + i)}
                    set={(value) =>
                      set(({ records }) => ({
                        records: replaced(records, 2 * patient - 1 + i, value),
                      }))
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

const Sent = ({ answer }: { answer: number | null }) => (
  <b key={answer} class={classes("sent", (answer ?? 0) > 999 && "long")}>
    {answer ?? "–"}
  </b>
);

/** What each of a server's shares is a share of, in the order in which it holds them. */
const SHARES = PATIENTS.flatMap((patient) =>
  FILES.map((file) => `patient ${patient}’s ${file.toLowerCase()}`),
);

function Servers({ now, set, shares, sent }: Props) {
  const conductOf = (server: number) =>
    now.silent.includes(server) ? "silent" : now.liars.includes(server) ? "byzantine" : "honest";
  const flip = (server: number) => {
    const without = (list: number[]) => list.filter((other) => other !== server);
    const conduct = conductOf(server);
    set({
      liars: conduct === "honest" ? toggled(now.liars, server) : without(now.liars),
      silent: conduct === "byzantine" ? toggled(now.silent, server) : without(now.silent),
    });
  };
  return (
    <section class="party card holders">
      <h3 class="tone-answer">{capital(spelt(SERVERS.length))} servers</h3>
      <div class="rack">
        <div class="row-names" aria-hidden="true">
          <b>shares of</b>
          {PATIENTS.map((patient) => [
            <span key={patient} class="whose">{`patient ${patient}`}</span>,
            ...FILES.map((file) => (
              <span key={`${patient} ${file}`} class="tone-storage">
                {file.toLowerCase()}
              </span>
            )),
          ])}
          <b class="tone-answer">answer</b>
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
                {nth(shares, server).map((share, i) => (
                  <span key={`${i} ${share}`}>
                    <span class="spoken">{`share of ${nth(SHARES, i + 1)}: `}</span>
                    <span class="held">{share} </span>
                  </span>
                ))}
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

function Researcher({ now, set, decoded, isRight }: Props) {
  const tone = isRight ? "right" : "spoilt";
  return (
    <section class="party card">
      <h3 class="tone-query">A researcher</h3>
      <Choices
        label="Question"
        names={QUESTIONS}
        chosen={now.question}
        choose={(question) => set({ question })}
      />
      <table aria-label="Recovered values">
        <tbody>
          {PATIENTS.map((patient) => {
            const value = decoded ? nth(decoded, patient) : "?";
            return (
              <tr key={patient}>
                <th scope="row">patient {patient}</th>
                <td key={value} class={`found ${tone}`}>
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

function verdictOf({ now, dimension, sent, decoded, isRight }: Props): [string, string] {
  const liars = now.liars.filter((server) => !now.silent.includes(server)).sort();
  const [arrived, all] = [sent.filter((answer) => answer !== null).length, PATIENTS.length];
  const lied = `${capital(servers(liars))} lied`;
  if (isRight) {
    const news =
      liars.length > 0
        ? `${lied}, and the others outvoted it.`
        : now.silent.length > 0
          ? `The others covered for ${servers([...now.silent].sort())}.`
          : "Click a server to make it lie.";
    return [`${all} of ${all} recovered.`, news];
  }
  const why = decoded
    ? `${lied}, with too few honest answers to show it. The results are wrong, and the researcher cannot tell.`
    : arrived < dimension
      ? `Too many are silent: it takes ${spelt(dimension)} answers, and ${spelt(arrived)} came.`
      : `${lied}: too many for ${spelt(arrived)} answers to outvote. The researcher sees that they disagree, but not who is right.`;
  return [`0 of ${all} recovered.`, why];
}

function Screen(props: Props) {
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
        <Records {...props} />
        <div class="flow">
          <span class="tone-storage onward">scrambled shares</span>
        </div>
        <Servers {...props} />
        <div class="flow">
          <span class="tone-query back">scrambled question</span>
          <span class="tone-answer onward">answers</span>
        </div>
        <Researcher {...props} />
        <p role="status" class={props.isRight ? "tone-result" : "tone-lie"}>
          <b>{count}</b> {news}
        </p>
      </figure>
      <div class="ways">
        <button type="button" class="control primary" onClick={() => turnBy(1)}>
          How can that work?
        </button>
        <button type="button" class="control" onClick={openPaperExample}>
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

export const cast = scene<CastValues>({
  name: "Cast",
  handles: {
    records: listWhere(
      Object.values(RECORDS).flatMap(({ dose, days }) => [dose, days]),
      (list) => areAmong(list, RECORD_VALUES) && list.length === 4,
    ),
    question: sumOrProduct,
    liars: serverSet([]),
    silent: serverSet([]),
  },
  extremes: [
    { records: [0, 0, 0, 0], liars: [2] },
    { records: [99, 99, 99, 99], liars: [2] },
    { records: [99, 0, 1, 98], liars: [2] },
    { records: [99, 97, 1, 98], liars: [1], silent: [2, 3] },
    { liars: SERVERS },
    { silent: SERVERS },
  ],
  tell: (now, { set }) => ({ screen: <Screen now={now} set={set} {...play(now)} /> }),
});
