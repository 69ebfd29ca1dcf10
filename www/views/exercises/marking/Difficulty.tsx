// A bar for each exercise, which shows how the class did on it.
import { classes, listed } from "../../../core/helpers/words.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { kindWithId } from "../kinds/index.ts";
import { type Gradebook, talliesOf } from "./marks.ts";

/** A tie among more exercises than this names none of them. */
const MOST_NAMED = 3;

export function Difficulty({ book }: { book: Gradebook }) {
  const [tallies, students] = [talliesOf(book), book.scripts.length];
  const fewest = Math.min(...tallies.map(({ right }) => right));
  const tied = tallies.filter(({ right }) => right === fewest);
  const hardest = tied.length < tallies.length && tied.length <= MOST_NAMED ? tied : [];
  const names = listed(hardest.map(({ kind }) => `“${kindWithId(kind).title}”`));
  return (
    <figure class="difficulty">
      <figcaption>
        {names
          ? `Hardest: ${names}, which ${fewest} of ${students} got right.`
          : `No exercise stands out. The fewest right in any is ${fewest} of ${students}.`}
      </figcaption>
      {tallies.map((tally, i) => {
        const { kind, right, wrong, empty } = tally;
        return (
          <div key={kind} class={classes("tally-row", hardest.includes(tally) && "is-hardest")}>
            <span>{i + 1}</span>
            <span>
              <Rich text={kindWithId(kind).title} />
            </span>
            <span
              class="shares"
              role="img"
              aria-label={`${right} right, ${wrong} wrong, ${empty} with no answer`}
            >
              <i class="tone-result" style={{ flexGrow: right }} />
              <i class="tone-lie" style={{ flexGrow: wrong }} />
              <i style={{ flexGrow: empty }} />
            </span>
            <span>{Math.round((100 * right) / students)}%</span>
          </div>
        );
      })}
      <p class="quiet">
        <span class="tone-result">✓ right</span> · <span class="tone-lie">✗ wrong</span> · – no
        answer
      </p>
    </figure>
  );
}
