// The plain ways to get the results, and who learns too much in each.
import { classes } from "../../../core/helpers/words.ts";
import { choice } from "../../../core/saved.ts";
import { maskedRun, PATIENTS, SERVERS } from "../clinic.ts";
import { endText, recordOf, spelt, textAt } from "../parts.ts";
import { scene } from "../scene.ts";

/** What must not be learnt, and by whom. */
const EXPOSURES = {
  records: "A server reads the records",
  question: "A server learns the question",
  more: "The researcher reads the records",
};
type Exposure = keyof typeof EXPOSURES;

interface Way {
  name: string;
  /** What the clinic sends, what the researcher sends, and what she gets back. */
  messages: [stored: string, asked: string, sent: string];
  leaks: Exposure[];
}

const WAYS = {
  store: { name: "Give one server the records", messages: ["records", "", ""], leaks: ["records"] },
  ask: {
    name: "Ask it openly",
    messages: ["records", "question", "results"],
    leaks: ["records", "question"],
  },
  download: {
    name: "Download everything",
    messages: ["records", "“send it all”", "records"],
    leaks: ["records", "more"],
  },
  scheme: {
    name: "Use the scheme",
    messages: ["scrambled shares", "scrambled question", "masked answers"],
    leaks: [],
  },
} satisfies Record<string, Way>;
type WayId = keyof typeof WAYS;
const IDS = Object.keys(WAYS) as WayId[];

/** Something that a party has seen. It is red if it should have stayed hidden from that party. */
const Seen = ({ what, lines, tone }: { what: string; lines: string[]; tone: string }) => (
  <p class={`seen tone-${tone}`}>
    <b>{tone === "lie" ? `✗ ${what}` : what}</b>
    {lines.map((line) => (
      <span key={line}> {line}</span>
    ))}
  </p>
);

function Parties({ id }: { id: WayId }) {
  const run = maskedRun();
  const { messages, leaks }: Way = WAYS[id];
  const [stored, asked, sent] = messages;
  const records = (tone: string) => (
    <Seen
      what="the records"
      tone={tone}
      lines={PATIENTS.map((i) => `patient ${i}: dose ${recordOf(run, i, "for")} days`)}
    />
  );
  const results = PATIENTS.map((patient) => endText(run.answers, patient)).join(" and ");
  const isScheme = leaks.length === 0;
  return (
    <div class="parties" key={id}>
      <section>
        <h3 class="tone-storage">The clinic has</h3>
        {records("storage")}
      </section>
      <div class="flow">
        <span class="tone-storage onward">{stored}</span>
      </div>
      <section>
        <h3 class="tone-answer">
          {isScheme ? `Each of ${spelt(SERVERS.length)} servers sees` : "The server sees"}
        </h3>
        {leaks.includes("records") && records("lie")}
        {leaks.includes("question") && (
          <Seen what="the question" tone="lie" lines={["dose × days"]} />
        )}
        {isScheme && (
          <Seen
            what="only scrambled numbers"
            tone="mask"
            lines={[`server 1 answers ${textAt(run.answers, 1)}`]}
          />
        )}
      </section>
      <div class="flow">
        {asked && <span class="tone-query back">{asked}</span>}
        {sent && <span class="tone-answer onward">{sent}</span>}
      </div>
      <section>
        <h3 class="tone-query">The researcher sees</h3>
        {leaks.includes("more") && records("lie")}
        {sent ? (
          <Seen what="her results" tone="result" lines={[results]} />
        ) : (
          <Seen what="nothing yet" tone="mask" lines={[]} />
        )}
      </section>
    </div>
  );
}

function Score({ id, choose }: { id: WayId; choose(id: WayId): void }) {
  const exposures = Object.keys(EXPOSURES) as Exposure[];
  return (
    <table class="score" aria-label="Who learns too much">
      <thead>
        <tr>
          <td />
          {exposures.map((exposure) => (
            <th key={exposure} scope="col">
              {EXPOSURES[exposure]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {IDS.map((one) => {
          const { name, leaks }: Way = WAYS[one];
          return (
            <tr key={one} class={classes(one === id && "chosen")}>
              <th scope="row">
                <button
                  type="button"
                  class="pill"
                  aria-pressed={one === id}
                  onClick={() => choose(one)}
                >
                  {name}
                </button>
              </th>
              {exposures.map((exposure) => (
                <td key={exposure} class={leaks.includes(exposure) ? "tone-lie" : "tone-result"}>
                  {leaks.includes(exposure) ? "✗ yes" : "no"}
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export const ways = scene({
  name: "Ways",
  handles: { way: { read: choice(IDS, "store" as WayId), extremes: IDS } },
  tell: ({ way }, { set }) => ({
    headline: "In every plain way, somebody learns too much",
    words:
      "The clinic must keep its records private, and the researcher must not give away what she is studying. Try the plain ways first. Asking shows the server her question, and downloading shows her the records. The rest of the Story builds the fourth way.",
    more: (
      <div class="plain-ways">
        <Parties id={way} />
        <Score id={way} choose={(chosen) => set({ way: chosen })} />
      </div>
    ),
    isTall: true,
  }),
});
