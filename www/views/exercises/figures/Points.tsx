// Where the public points land: on a clock of the student's size, or on the field's axis.
import "./Points.css";
import type { Clash, Exercise, Points } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import { classes, counted } from "../../../core/helpers/words.ts";
import { Dial } from "../../../kit/dial/Dial.tsx";
import type { Shape } from "../../../kit/plot/drawing/marks.ts";
import { Swatch } from "../../../kit/plot/Legend.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { nameOf } from "../settings.ts";
import { type Shown, signed } from "./shown.ts";

const DATA = { shape: "diamond", tone: "result" } as const;
const SERVER = { shape: "dot", tone: "answer" } as const;

export function Field({ scene: { scenario, e }, marked }: Shown) {
  const { n, k } = scenario;
  const found = marked?.winding;
  const isRight = marked && !marked.wrong[0];
  const data = span(1, Math.max(k, e)).map(() => DATA);
  const servers = span(1, n).map(() => SERVER);
  // Before an answer, the servers stand on a clock that is left open.
  const winding = found ?? { size: 1.5 * n, spots: span(0, n - 1), crowded: 0, factors: null };
  const { size, spots, crowded, factors } = winding;
  const entry = ({ shape, tone }: { shape: Shape; tone: string }, text: string) => (
    <p class={`tone-${tone}`}>
      <Swatch {...{ shape, tone }} />
      <Rich text={text} />
    </p>
  );
  return (
    <div class="seating">
      <Dial
        winding={winding}
        looks={isRight ? [...data, ...servers] : [...servers, ...data]}
        isBlank={!found}
      >
        <Rich text={`q = ${signed(found?.size)}`} />
        {factors && !crowded && <small class="tone-lie">{factors.join(" × ")} = 0</small>}
      </Dial>
      <div class="counts">
        {entry(SERVER, counted(n, "server"))}
        {entry(DATA, `${isRight ? data.length : "?"} for data`)}
        {crowded > 0 && entry({ shape: "cross", tone: "lie" }, "some with no spot")}
        {isRight && entry({ shape: "ring", tone: "mask" }, `${size - spots.length} unused`)}
        {found &&
          !isRight &&
          !crowded &&
          !factors &&
          entry({ shape: "ring", tone: "lie" }, "too many to spare")}
      </div>
    </div>
  );
}

const LANES = ["Row", "Round", "The servers", "Servers against data"];

/** Every point over its element. An answer sorts them into the groups that it compares. */
export function Property({ scene, marked, exercise }: Shown & { exercise: Exercise }) {
  const [{ alpha, beta }, { places }] = exercise.broken as [Points, Clash];
  const chips = [
    ...beta.flatMap((points, row) =>
      points.map((point, column) => ({
        name: nameOf({ kind: "beta", row: row + 1, column: column + 1 }),
        ...{ point, look: column < scene.scenario.k ? "data" : "noise" },
      })),
    ),
    ...alpha.map((point, i) => ({
      name: nameOf({ kind: "alpha", server: i + 1 }),
      ...{ point, look: "answer" },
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
    left: `${(100 * point) / scene.q}%`,
  });
  return (
    <div class="lanes" style={{ "--lines": lines, "--columns": scene.q }}>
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
      {span(0, scene.q - 1).map((point) => (
        <b key={point} style={place(lines - 1, point)}>
          {point}
        </b>
      ))}
    </div>
  );
}
