// Find which property a set of public points breaks.
import type { Clash, PointName, Points } from "../../../../pkg/internal.js";
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { classes, listed } from "../../../core/helpers/words.ts";
import { table, words } from "../../../kit/documents/blocks.ts";
import { PROPERTIES } from "../../../kit/moment/explain/setup.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import type { ExerciseKind, Given } from "../kind.ts";
import { serverRows } from "../wording.ts";

const nameOf = (place: PointName) =>
  place.kind === "alpha" ? `α_{${place.server}}` : `β_{${place.row},${place.column}}`;

const pointAt = ({ alpha, beta }: Points, place: PointName) =>
  place.kind === "alpha" ? nth(alpha, place.server) : cell(beta, place.row, place.column);

const LANES = ["Row", "Round", "The servers", "Servers against data"];

/** Every point over its element. An answer sorts them into the groups that it compares. */
function Picture({ moment, marked, exercise }: Given) {
  const [{ alpha, beta }, { places }] = exercise.broken as [Points, Clash];
  const chips = [
    ...beta.flatMap((points, row) =>
      points.map((point, column) => ({
        name: nameOf({ kind: "beta", row: row + 1, column: column + 1 }),
        point,
        look: column < moment.scenario.k ? "data" : "noise",
      })),
    ),
    ...alpha.map((point, i) => ({
      name: nameOf({ kind: "alpha", server: i + 1 }),
      point,
      look: "answer",
    })),
  ];
  const isSorted = !!marked?.groups.length;
  const groups = isSorted ? marked.groups : [chips.map((_, i) => i)];
  const clashing = isSorted && !marked.wrong[0] ? places.map(nameOf) : [];
  const lanes = groups.map((group, i) => {
    const members = group.map((place) => nth(chips, place + 1));
    const level = (chip: (typeof chips)[0]) =>
      members.filter(({ point }) => point === chip.point).indexOf(chip);
    const clashes = members.filter(({ name }) => clashing.includes(name)).length === 2;
    const name = isSorted ? nth(LANES, nth(marked.typed, 1)) : "All the points";
    const outcome = isSorted ? `: P${marked.typed[0]} ${clashes ? "fails" : "holds"}` : "";
    const title = `${name}${groups.length > 1 ? ` ${i + 1}` : ""}${outcome}`;
    return { members, level, clashes, title, size: 2 + Math.max(...members.map(level)) };
  });
  const above = (i: number) => lanes.slice(0, i).reduce((sum, { size }) => sum + size, 0);
  const lines = above(lanes.length) + 1;
  const place = (line: number, point = 0) => ({
    top: `${(100 * line) / lines}%`,
    left: `${(100 * point) / moment.q}%`,
  });
  return (
    <div class="lanes" style={{ "--lines": lines, "--columns": moment.q }}>
      {lanes.map(({ title, size, clashes }, i) => (
        <p
          key={i}
          class={classes(clashes && "tone-lie")}
          style={{ ...place(above(i)), "--size": size }}
        >
          {title}
        </p>
      ))}
      {chips.map((chip) => {
        const i = lanes.findIndex(({ members }) => members.includes(chip));
        const look = clashing.includes(chip.name) ? "lie" : chip.look;
        return (
          i >= 0 && (
            <span
              key={chip.name}
              class={`chip ${look}`}
              style={place(above(i + 1) - 1 - nth(lanes, i + 1).level(chip), chip.point)}
            >
              <Rich text={chip.name} />
            </span>
          )
        );
      })}
      {span(0, moment.q - 1).map((point) => (
        <b key={point} style={place(lines - 1, point)}>
          {point}
        </b>
      ))}
    </div>
  );
}

export const property: ExerciseKind = {
  id: "property",
  name: "Points",
  title: "Spot the broken property",
  scenes: ["switch", "rounds"],
  phase: "points",
  write: ({ q }, { broken }) => {
    const [points, { property, places }] = broken as [Points, Clash];
    return {
      question: [
        words(
          `These points of GF(${q}) break exactly one property. Round 1 reads column 1 of the data, and round 2 column 2.`,
        ),
        table(
          ["β_{ℓ,k}", "data, k = 1", "data, k = 2", "noise"],
          ...points.beta.map((row, i) => [`row ${i + 1}`, ...row]),
        ),
        table(...serverRows(points.alpha)),
        { kind: "list", items: PROPERTIES.map((rule, i) => `P${i + 1}: ${rule}.`) },
      ],
      blanks: ["Broken property:"],
      hint: "Go along each row, down each data column, and along the α’s. Not every repeat is a fault: a noise β may be an α, and two rows may use one point in different rounds.",
      solution: [
        words(
          `${listed(places.map(nameOf))} are both ${pointAt(points, places[0])}, which breaks P${property}.`,
        ),
        words(
          nth(
            [
              "The row’s polynomial φ would have to take two values at one point.",
              "That round would have to read two results off ζ at one point.",
              "The two servers would give the same answer, and the second would add nothing.",
              "That server would store a data symbol in the clear.",
            ],
            property,
          ),
        ),
      ],
    };
  },
  figure: { Picture },
  onStage: ({ broken }) => ({ points: broken?.[0] }),
};
