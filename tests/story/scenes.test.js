// What holds for every scene in the list, checked without a browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { heightOf } from "../../www/kit/curves/drawing.ts";
import { storyView } from "../../www/views/story/descriptor.ts";
import { SCENES, sceneWithId } from "../../www/views/story/scenes/index.ts";
import "../support/api.js";

const tell = (scene, handles, set) => scene.tell(scene.read(handles), { set, open() {} });
const gripsOf = ({ drawing }) => drawing?.panels.flatMap(({ handles }) => handles ?? []) ?? [];
const wordsOf = ({ drawing }) =>
  drawing.panels.flatMap(({ labels }) => labels.map(({ text }) => text));

test("each scene's id is its name, and fit for a short link", () => {
  const ids = SCENES.flatMap(({ id, formerId }) => (formerId ? [id, formerId] : [id]));
  assert.equal(new Set(ids).size, ids.length);
  for (const { id, name } of SCENES) assert.match(`${id} ${name}`, /^([a-z]+) \1$/i);
});

for (const scene of SCENES) {
  test(`${scene.name} has only finite numbers, with any grip at any stop from any extreme`, () => {
    const check = (handles) => {
      const told = tell(scene, handles, (change) => Object.assign(handles, change));
      const { headline, words, meter, drawing } = told;
      const text = JSON.stringify([headline, words, meter, drawing], (_, value) =>
        typeof value === "number" && !Number.isFinite(value) ? "NaN" : value,
      );
      assert.doesNotMatch(text, /undefined|NaN|object Object/, JSON.stringify(handles));
      return told;
    };
    for (const extreme of [{}, ...scene.extremes]) {
      assert.deepEqual(
        { ...scene.read(extreme), ...extreme },
        scene.read(extreme),
        "It is no stop.",
      );
      for (const { name, stops } of gripsOf(check({ ...extreme }))) {
        for (const stop of stops) {
          const moved = { ...extreme };
          const gripIn = (told) => gripsOf(told).find((grip) => grip.name === name);
          gripIn(check(moved)).set(stop);
          assert.equal(gripIn(check(moved)).value, stop, name);
        }
      }
    }
  });
}

test("on the first screen any one liar is outvoted, and any two are noticed", () => {
  const outcome = (liars, silent) => {
    const { decoded, isRight } = tell(sceneWithId("cast"), { liars, silent }).screen.props;
    return isRight ? "right" : decoded ? "wrong" : "failed";
  };
  const servers = [1, 2, 3, 4, 5, 6, 7];
  for (const one of servers) {
    assert.equal(outcome([one], []), "right");
    for (const other of servers.filter((server) => server !== one)) {
      const outcomes = [
        outcome([one, other], []),
        outcome([one], [other]),
        outcome([], [one, other]),
      ];
      assert.deepEqual(outcomes, ["failed", "failed", "right"]);
    }
  }
  assert.deepEqual([outcome([1], [2, 3]), outcome([], [1, 2, 3])], ["wrong", "failed"]);
});

test("the first screen's shares and answers are whole, and its results never wrap", () => {
  for (const records of [
    [2, 3, 3, 4],
    [10, 10, 0, 1],
    [17, 6, 1, 1],
    [99, 99, 98, 97],
  ]) {
    const { shares, sent, decoded } = tell(sceneWithId("cast"), { records, liars: [2] }).screen
      .props;
    assert.ok([...shares.flat(), ...sent].every(Number.isInteger));
    assert.deepEqual(decoded, [records[0] * records[1], records[2] * records[3]]);
  }
});

test("every round's curves stay in the picture along the whole axis", () => {
  for (const round of [1, 2, 3]) {
    const { span, panels } = tell(sceneWithId("rounds"), { round }).drawing;
    for (const { range, strokes } of panels) {
      for (const { coefficients, between } of strokes) {
        assert.equal(between, undefined);
        for (let point = span[0] - 0.5; point <= span[1] + 0.5; point += 0.25) {
          const height = heightOf(coefficients, point);
          assert.ok(height >= range[0] && height <= range[1], `round ${round} at ${point}`);
        }
      }
    }
  }
});

test("a released link to Leak opens with its sum shown, as it did", () => {
  const { leak } = storyView.read({ story: { leak: { dose: 1.5 } } }).story;
  assert.match(wordsOf(tell(sceneWithId("leak"), leak)).join(), /the sum is 5\.5/);
});

test("the leak is the true sum of each clinic", () => {
  for (const [dose, sum] of [
    [1, "7"],
    [1.5, "5.5"],
    [0.75, "8.75"],
  ]) {
    const found = wordsOf(
      tell(sceneWithId("leak"), { dose, isPlain: true, isShown: true }),
    ).flatMap((text) => /the sum is (.*)/.exec(text)?.[1] ?? []);
    assert.deepEqual(found, ["5", sum]);
  }
});

test("under every mask, the clock shows remainders of whole answers and the same results", () => {
  for (const lift of [0, 1]) {
    for (const tilt of [0, 1, 2, 3, 4]) {
      const told = tell(sceneWithId("clock"), { lift, tilt });
      const wrapped = wordsOf(told)
        .filter((text) => text.includes("→"))
        .map((text) => text.split(" → ").map(Number));
      assert.deepEqual(
        wrapped.map(([answer]) => answer % 13),
        wrapped.map(([, remainder]) => remainder),
      );
      assert.deepEqual(
        [wrapped.length, wordsOf(told).filter((text) => /^still/.test(text))],
        [7, ["still 6", "still 12"]],
      );
      const [ordinary, onClock] = told.drawing.panels.map(({ title }) => title);
      assert.match(ordinary, /5×\d+ − 10×\d+ \+ 10×\d+ − 5×\d+ \+ 1×\d+ = 6$/);
      assert.match(onClock, / = 6 [−+] \d+×13$/);
    }
  }
});

test("on the clock every dose gives every share once", () => {
  const residues = [...Array(13).keys()];
  for (const dose of residues) {
    const [{ marks }] = tell(sceneWithId("chance"), { dose }).drawing.panels;
    const column = (point) => marks.filter(({ at }) => at[0] === point).map(({ at }) => at[1]);
    assert.deepEqual(
      column(3),
      residues.map((tilt) => dose + tilt),
    );
    assert.deepEqual(
      column(7),
      residues.map((tilt) => (dose + tilt) % 13),
    );
  }
});
