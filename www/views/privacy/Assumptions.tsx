// The page that lists what the guarantees depend on.
import { Rich } from "../../kit/typesetting/Rich.tsx";

const LINES = [
  [
    "storage",
    "The data",
    "The noise is uniform and fresh, and at most X servers pool their shares. Whoever encodes the files sees them.",
  ],
  [
    "query",
    "The function",
    "At most T servers pool their queries, or overhear the others’. The list of candidates is public.",
  ],
  [
    "answer",
    "The user",
    "The user follows the protocol and never sees the mask. What liars send does not depend on the data or the mask: nothing stops a Byzantine server from simply sending its share.",
  ],
  [
    "lie",
    "Liars",
    "In every round, 2·liars + silent is at most 2B + U. Past that, a wrong result can look exactly like a right one.",
  ],
  [
    "mask",
    "This page",
    "All its randomness comes from one seed, and its link holds the seed. Anyone with the link has every secret, so it protects no real data.",
  ],
] as const;

export function Assumptions() {
  return (
    <section aria-label="Assumptions" class="stage card whole assumptions">
      <h2>What the guarantees assume</h2>
      <dl>
        {LINES.map(([tone, name, words]) => (
          <div key={name}>
            <dt class={`tone-${tone}`}>{name}</dt>
            <dd>
              <Rich text={words} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
