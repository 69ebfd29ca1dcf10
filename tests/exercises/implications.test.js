// What an answer is said to imply, against a student's own arithmetic.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXERCISES } from "../../www/views/exercises/descriptor.ts";
import { EXERCISE_KINDS } from "../../www/views/exercises/kinds/index.ts";
import { taskOf } from "../../www/views/exercises/set.ts";
import { _mark } from "../support/api.js";
import { everyAnswer, isPrimePower, noiseOf, range, read, unmasked } from "../support/student.js";

const plots = Object.fromEntries(
  EXERCISE_KINDS.flatMap(({ id, figure }) => (figure.draw ? [[id, figure.draw]] : [])),
);
const SETS = range(0, 24).map((i) => `set ${i}`);

/** The line through two servers' answers, as how far each answer is from it. */
function missesOf({ through, mod }, alphas, answers, servers) {
  const of = (list) => servers.map((server) => list[server - 1]);
  return answers.map((value, i) => mod(value - through(of(alphas), of(answers), alphas[i])));
}

// Each gives the words that the sentence must hold, and the figure's crosses as "point,value".
const IMPLIES = {
  shape: ({ n, k, spent }, [e, l, s], { idle, unread }) => {
    assert.equal(idle, Math.sign(n - spent - e));
    if (idle) return [`^E = ${e} \\D*${idle < 0 ? "more servers" : "leave some"}\\D*${n}\\D*$`];
    assert.equal(unread, l * k - s * e);
    if (unread > 0) return [`makes ${l * k} values.* only ${s * e}, leaving ${unread} unread`];
    if (unread < 0) return [`makes ${l * k} values.* ${s * e}, wasting ${-unread} place`];
    const least = range(1, l).find((rows) => (rows * k) % e === 0);
    return [l === least ? "exactly" : "but fewer rows would \\D*$"];
  },
  servers: ({ spent }, [n], { idle }) => {
    assert.equal(idle, Math.sign(n - spent - 1));
    const wrong = idle < 0 ? "no server for a result" : "some servers idle";
    return [idle ? `N = ${n}\\D*${wrong}\\D*$` : `N = ${n}\\b.*just one`];
  },
  field: ({ n, k, spent }, [q], { winding }) => {
    const points = n + Math.max(k, n - spent);
    if (q === 0) return ["no spot for any"];
    const isRight = q === range(points, 99).find(isPrimePower);
    // A wrong size seats nothing that depends on how many points there are.
    const seated = isRight ? points : q < points ? Math.max(n, q + 1) : n;
    assert.deepEqual(
      winding.spots,
      range(0, seated - 1).map((point) => point % q),
    );
    if (q < points) return [`q = ${q} the spots run out\\D*$`];
    if (isPrimePower(q)) return [`q = ${q} is ${isRight ? `.* ${points} points` : "\\D*smaller"}`];
    const [a, b] = winding.factors;
    assert.ok(a * b === q && a > 1 && range(2, a).every((d) => a % d || b % d));
    return [`${a} × ${b} = 0`];
  },
  property: ({ tables: [[, ...beta], [, alpha]] }, [property], { groups, wrong }) => {
    const columns = [0, 1].map((column) => beta.map((row) => row[column]));
    const data = beta.flatMap((row) => row.slice(0, 2));
    const all = [...beta.flat(), ...alpha];
    assert.deepEqual(
      groups.map((group) => group.map((place) => all[place])),
      [beta, columns, [alpha], [[...data, ...alpha]]][property - 1] ?? [],
    );
    if (groups.length === 0) return [`no P${property}`];
    const named = [[], [...columns[0], "2 reads", ...columns[1]], alpha, alpha][property - 1];
    return [wrong[0] ? `Breaking P${property} .*${named.join("\\D+")}` : `P${property} fails`];
  },
  share: ({ tables: [[, points, values]], number, through }, [share], marked) => {
    // Server 1 is at the noise's point, and the others follow it.
    const [own, other] = [number("α = "), points[2] + marked.through[1] - 1];
    const shares = [values[2], through(points, values, other), share];
    const data = [0, 1].map((point) => through([points[2], other, own], shares, point));
    const crosses = [`0,${data[0]}`, `1,${data[1]}`, `${own},${share}`];
    return [`share of ${share} .* to ${data.join(" and ")},`, crosses];
  },
  disguise: ({ number, through }, [w, z]) => {
    const stored = through([0, 1], [w, z], number("α = "));
    const crosses = [
      ...(w === number("With w = ") ? [`0,${w}`] : []),
      ...(stored === number("stores ") ? [] : [`1,${z}`, `${number("α = ")},${stored}`]),
    ];
    return [`w = ${w} and z = ${z}, .* store ${stored},`, crosses];
  },
  answer: ({ through }, [sent], _, { moment: { points, view, at } }) => {
    const answers = view.answers.with(at.server - 1, sent);
    const decoded = [0, 1].map((point) => through(points.alpha, answers, point));
    const crosses = [
      `0,${decoded[0]}`,
      `1,${decoded[1]}`,
      `${points.alpha[at.server - 1]},${sent}`,
    ];
    return [` ${sent}\\b.* decodes? ${decoded.join(" and ")},`, crosses];
  },
  recover: ({ tables: [[, alphas, answers]], through }, [v]) => {
    const [a, b, c] = range(0, 3).filter((i) => answers[i] !== "none");
    const predicted = through([0, alphas[a], alphas[b]], [v, answers[a], answers[b]], alphas[c]);
    return [
      `v = ${v} .* servers ${a + 1} and ${b + 1} .* server ${c + 1} send ${predicted},`,
      [`0,${v}`, `${alphas[c]},${predicted}`],
    ];
  },
  liar: (seen, [accused, mended], { misses, dropped }) => {
    const [[servers, alphas, answers]] = seen.tables;
    const rest = servers.filter((server) => server !== accused);
    const sent = answers.map((value, i) => (i + 1 === accused ? mended : value));
    const wanted = missesOf(seen, alphas, sent, rest.slice(0, 2));
    if (rest.some((server) => wanted[server - 1])) {
      assert.deepEqual([misses, dropped], [[], 0]);
      return [`server ${accused}\\D*no line fits the ${rest.length} answers\\D*$`, []];
    }
    assert.deepEqual(misses, wanted);
    assert.equal(dropped, missesOf(seen, alphas, answers, rest.slice(0, 2))[accused - 1]);
    return [`server ${accused}\\b.*${misses[accused - 1] ? "miss" : "through"} your ${mended}`];
  },
  fool: (seen, lies, { misses, accepted, through }) => {
    const [[servers, alphas, truth]] = seen.tables;
    const liars = [seen.number("control servers "), seen.number("control servers \\d and ")];
    const sent = truth.map((value, i) => lies[liars.indexOf(i + 1)] ?? value);
    assert.deepEqual(misses, missesOf(seen, alphas, sent, through));
    const pair = servers
      .flatMap((a) => servers.slice(a).map((b) => [a, b]))
      .find((two) => missesOf(seen, alphas, sent, two).filter(Boolean).length <= 1);
    const resultOf = (values, two) =>
      seen.through(...[alphas, values].map((list) => two.map((server) => list[server - 1])), 0);
    const [result, wanted] = [pair && resultOf(sent, pair), resultOf(truth, [1, 2])];
    assert.deepEqual(accepted, pair ? [result, seen.mod(wanted - result)] : null);
    const ending = result === wanted ? `true ${wanted}` : `accepts ${result} in place of ${wanted}`;
    return [`${lies.join(" and ")} sent.*${pair ? ending : "accept nothing"}`];
  },
  reuse: (seen, [w]) => {
    const noise = noiseOf(seen, w, seen.number("file 2 is "));
    return [`secret of ${w} .* the noise ${noise},`, [`0,${w}`, `1,${noise}`]];
  },
  unmasked: (seen, files) => {
    const [[, alphas, , sent]] = seen.tables;
    const would = unmasked(seen, files);
    const crosses = [
      ...(files[0] === seen.through(alphas, sent, 0) ? [] : [`0,${files[0]}`]),
      ...would.flatMap((value, i) => (value === sent[i] ? [] : [`${alphas[i]},${value}`])),
    ];
    return [`files ${files.join(" and ")}, .* send ${would.join(" and ")},`, crosses];
  },
};

const marksOf = (kind, task, marked) => plots[kind]({ ...task, marked }).panels[0].marks;

for (const kind of EXERCISES) {
  test(`${kind}: the sentence and the figure say what follows from each answer`, () => {
    for (const set of SETS.slice(0, kind === "shape" ? 5 : undefined)) {
      const task = taskOf(set, kind);
      const seen = read(task.question);
      for (const [answer, isRight] of everyAnswer(kind, task)) {
        const marked = _mark(set, kind, answer);
        const [words, crosses] = IMPLIES[kind](seen, answer, marked, task);
        assert.match(marked.sentence, new RegExp(words), `${set}: ${answer}`);
        if (!plots[kind]) continue;
        const marks = marksOf(kind, task, marked);
        const drawn = marks.filter(({ shape }) => shape === "cross").map(({ at }) => `${at}`);
        if (crosses) assert.deepEqual(drawn.sort(), isRight ? [] : crosses.sort());
        const isLifted = (_, i) => marks.find(({ key }) => key === `server ${i + 1}`).at[1] > 0;
        assert.deepEqual(marked.misses.map(isLifted), marked.misses.map(Boolean));
      }
    }
  });
}

test("before an answer, no plot has a mark where it is asked for, or singles one out", () => {
  for (const set of SETS) {
    for (const kind of Object.keys(plots)) {
      const task = taskOf(set, kind);
      const own = task.moment.points.alpha[task.exercise.servers[0] - 1];
      const asked = { share: own, answer: own, recover: 0, unmasked: 0 }[kind];
      for (const { at, tone } of marksOf(kind, task)) assert.ok(at[0] !== asked && tone !== "lie");
    }
  }
});

test("a wrong accusation singles out no other server, and a wrong mending hides its miss", () => {
  for (const set of SETS) {
    const task = taskOf(set, "liar");
    const [liar, truth] = task.exercise.answer;
    const fresh = marksOf("liar", task);
    const marksFor = (...answer) => marksOf("liar", task, _mark(set, "liar", answer));
    for (const accused of range(1, task.scenario.n).filter((server) => server !== liar)) {
      const others = (marks) => marks.toSpliced(accused - 1, 1);
      assert.deepEqual(others(marksFor(accused, truth)), others(fresh));
    }
    const heights = [1, 2, 3].map((miss) => marksFor(liar, truth + miss)[liar - 1].at[1]);
    assert.equal(new Set(heights).size, 1);
  }
});

test("the liar's solution tries lines through two answers until one misses only the liar", () => {
  for (const set of SETS) {
    const { question, exercise } = taskOf(set, "liar");
    const seen = read(question);
    const [[, alphas, answers]] = seen.tables;
    for (const [i, line] of exercise.lines.entries()) {
      const misses = missesOf(seen, alphas, answers, [2 * i + 1, 2 * i + 2]);
      assert.deepEqual(
        line.map((value, j) => seen.mod(answers[j] - value)),
        misses,
      );
      assert.equal(misses.filter(Boolean).length === 1, i === exercise.lines.length - 1);
    }
  }
});
