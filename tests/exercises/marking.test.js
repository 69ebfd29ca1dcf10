import assert from "node:assert/strict";
import { test } from "node:test";
import { answerNumber } from "../../www/core/helpers/numerals.ts";
import { AND } from "../../www/kit/typesetting/notation.ts";
import { EXERCISES } from "../../www/views/exercises/descriptor.ts";
import { kindWithId } from "../../www/views/exercises/kinds/index.ts";
import { taskOf } from "../../www/views/exercises/set.ts";
import { _mark, _pose, readJson, run } from "../support/api.js";
import { checks } from "../support/pencil.js";
import { everyAnswer } from "../support/student.js";

const sets = (count) => ["", "week 1", ...Array.from({ length: count }, (_, i) => `set ${i}`)];
const passes = (...asked) => !_mark(...asked).wrong.includes(true);

for (const kind of EXERCISES) {
  test(`${kind}: Rust accepts exactly the answers that follow from the question`, () => {
    for (const set of sets(kind === "shape" ? 3 : 16)) {
      const task = taskOf(set, kind);
      const tried = everyAnswer(kind, task);
      for (const [answer, isRight] of tried) {
        assert.equal(passes(set, kind, answer), isRight, `${set}: ${answer}`);
      }
      const right = tried.filter(([, isRight]) => isRight).map(([answer]) => `${answer}`);
      assert.ok(right.includes(`${task.exercise.answer}`), set);
      assert.equal(right.length > 1, kindWithId(kind).open === true, set);
    }
  });

  test(`${kind}: sets differ, stay small, and have a solution whose arithmetic checks`, () => {
    const questions = new Set();
    let checked = 0;
    for (const set of sets(200)) {
      const { question, hint, solution, exercise } = taskOf(set, kind);
      const text = JSON.stringify([question, hint, solution]);
      questions.add(JSON.stringify(question));
      assert.doesNotMatch(text, /undefined|NaN|null|\d{3}/, set);
      assert.ok(passes(set, kind, exercise.answer), set);
      const formulas = solution.filter(({ kind }) => kind === "formula");
      for (const statement of formulas.flatMap(({ text }) => text.split(AND))) {
        assert.ok(checks(statement).every(Boolean), statement);
        checked += checks(statement).length;
      }
    }
    assert.ok(questions.size > 100, `${questions.size} questions`);
    assert.ok(checked >= 200 || kind === "property", `${checked} steps checked`);
  });
}

test("each property is the broken one in some set", () => {
  const broken = sets(40).map((set) => _pose(set, "property").exercise.answer[0]);
  assert.deepEqual([...new Set(broken)].sort(), [1, 2, 3, 4]);
});

test("a residue may be any congruent number, but a count may not", () => {
  const { scenario, exercise } = _pose("week 1", "liar");
  const [{ q }, [liar, value]] = [scenario, exercise.answer];
  for (const shift of [-q, 1e6 * q]) {
    assert.ok(passes("week 1", "liar", [liar, value + shift]));
    assert.match(_mark("week 1", "liar", [liar + shift, value]).sentence, /^There is no server/);
  }
});

test("any number in any blank, however wild, is answered by name", () => {
  for (const kind of EXERCISES) {
    const { answer } = _pose("week 1", kind).exercise;
    for (const blank of answer.keys()) {
      const most = Number.MAX_SAFE_INTEGER;
      for (const wild of [-1, 0, 2 ** 31, 2 ** 32 + answer[blank], most, -most]) {
        const { sentence, wrong } = _mark("week 1", kind, answer.with(blank, wild));
        assert.ok(sentence.includes(`${wild}`.replace("-", "−")), sentence);
        assert.ok(wrong[blank] || EXERCISES.indexOf(kind) >= 4, sentence);
      }
    }
    assert.throws(() => _mark("week 1", kind, []), /a number for each blank/);
  }
  assert.throws(() => _pose("week 1", "essay"), /the name of an exercise/);
});

test("an answer is read as people write it", () => {
  const written = {
    " 7 ": 7,
    "−3": -3,
    "E = 4": 4,
    P2: 2,
    "GF(27)": 27,
    "3^3": 27,
    "5 (mod 7)": 5,
  };
  for (const [text, number] of Object.entries(written)) assert.equal(answerNumber(text), number);
  for (const text of ["", "four", "1e3", "2.5", "1/2", "3 4"]) {
    assert.equal(answerNumber(text), undefined, text);
  }
});

test("a class's link keeps its exercises", () => {
  for (const { set, kind, scenario, answer } of readJson("tests/releases/v1/exercises.json")) {
    const now = _pose(set, kind);
    assert.deepEqual([now.scenario, now.exercise.answer], [scenario, answer], `${set}, ${kind}`);
  }
});

test("a share's row never lies on a line, which would make the weights needless", () => {
  for (const set of sets(60)) {
    const { scenario } = _pose(set, "share");
    const { files, storageNoise } = run(scenario);
    const [[first, second], [noise]] = [files[0][0], storageNoise[0][0]];
    assert.notEqual(Math.abs(first - 2 * second + noise) % scenario.q, 0, set);
  }
});
