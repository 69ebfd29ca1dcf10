// Answers as chats, polls and spreadsheets give them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { collect } from "../../www/views/class/paste/collect.ts";
import { understood } from "../../www/views/class/paste/columns.ts";
import { vector } from "../support/api.js";

function collected(text, n, from) {
  const { sheet, likeliest } = understood(text, n);
  return collect(sheet, likeliest, { n, q: 29, from });
}

/** Each card's answer, or null. */
function read(text, n, from) {
  const { ballots } = collected(text, n, from);
  const of = (_, i) => ballots.find(({ card }) => card === i + 1)?.votes[0].answer ?? null;
  return Array.from({ length: n }, of);
}

const brief = (answers) => answers.map((answer) => answer ?? "·").join(" ");

for (const { kind, text, answers } of vector("ordinary-inputs").pastes) {
  test(`${kind} is read`, () => {
    for (const saved of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`, text.trimEnd()]) {
      assert.deepEqual(read(saved, 12), answers);
    }
  });
}

test("each way to give a column is read", () => {
  for (const [text, wanted, from] of [
    ["5\n6\n7\n8", "5 6 7 8"],
    ["5\r\n6\r\n7\r\n8\r\n", "5 6 7 8"],
    ["5\r6\r7\r8\r\r\r", "5 6 7 8"],
    ["\n6\n\n8\n", "· 6 · 8"],
    ["5\n6\n7\n\n", "5 6 7 ·"],
    ["5\n6\n", "5 6 · ·"],
    ["5\n6\n", "· · 5 6", 3],
    ["5\n6\n7\n8", "5 6 7 8", 3],
    ["What did you get?\n5\n\n7\n8\n", "5 · 7 8"],
    ["Answer\n5\n6\n7", "5 6 7 ·"],
    ["Answer:\n5\n6\n7\n8", "5 6 7 8"],
    ["dunno\n6\n7\n8", "· 6 7 8"],
    ["5\nsorry:\n7\n8", "5 · 7 8"],
    ["absent\n-\n7", "· · 7 ·"],
    ['"5"\n−6\n 700 \n8.00', "5 -6 700 8"],
    ["5\n6.5\nseven\n8 mod 29", "5 · · 8"],
    ["5\t\t7\t8\n", "5 · 7 8"],
    ["5, 6, 7, 8", "5 6 7 8"],
    ["5 -6 7 8", "5 -6 7 8"],
    ["1: 5, 2: 6, 4: 8", "5 6 · 8"],
    ["server\t#2\t#1\t#4\nanswer\t6\t5\t8", "5 6 · 8"],
    ["4\t8\n1\t5\n2\t\n", "5 · · 8"],
    ["Server\tAnswer\r\n3\t-7\r\n\r\n1\t5\r\n", "5 · -7 ·"],
    ["Server 3: 7\n#1 5\n2,6\n4;8", "5 6 7 8"],
    ["Server 3: 7", "· · 7 ·"],
    ["1-5\n2 -6\n3 - -7\n(4, 8)", "5 -6 -7 8"],
    ["I have card 1 and got 5\n6 (card 2)\nKarte 3 Antwort 7\ngroup 4: 8 mod 29", "5 6 7 8"],
    ["١: ٥\n２　６", "5 6 · ·"],
    ["1 5\nis it 2 or 7?\n<cy> 3 7 :)", "5 · 7 ·"],
    ["1:15\n2:16", "15 16 · ·"],
    ["Time,Card,Answer\n1/2/2026 10:01,2,9\n1/2/2026 10:02,2,6", "· 6 · ·"],
    ["1,5\nwait, what\n2,6\n3,7", "5 6 7 ·"],
    ["| Card | Answer |\n|---|---|\n| 2 | 6 |\n| 1 | 5 |", "5 6 · ·"],
  ]) {
    assert.equal(brief(read(text, 4, from)), wanted, JSON.stringify(text));
  }
});

/** Replies in their order of arrival. Every answer could be a card, so only the shape tells. */
const REPLIES = [3, 1, 7, 12, 5, 2].map((card, i) => ({
  card,
  answer: [4, 9, 2, 11, 6, 10][i],
  number: i + 1,
  name: `Student ${i + 7}`,
  time: `10:41:${10 + i}`,
}));

const SHAPES = {
  "Zoom's dated chat, with reactions": [
    "",
    ({ time, name, card, answer }) =>
      `2026-03-04 ${time} From ${name} to Everyone:\n\t${card} ${answer}\n2026-03-04 ${time} From Host to Everyone:\n\tReacted to "${card} 28" with 👍`,
  ],
  "Zoom's one-line chat, with commas": [
    "",
    ({ time, name, card, answer }) => `${time}\t From ${name} : ${card}, ${answer}`,
  ],
  "Zoom's poll report": [
    "Poll Report\nReport Generated:,Mar 4 2026\nTopic,Meeting ID,Actual Start Time,Actual Duration (minutes)\nCoding,912 3456 7890,3/4/2026 10:00,50\nPoll Details\n#,User Name,User Email,Submitted Date/Time,Which card do you hold?,What answer did your card give?",
    ({ number, name, time, card, answer }) =>
      `${number},${name},s@example.org,"Mar 4, 2026 ${time}",${card},${answer},`,
  ],
  "Zoom's poll report, with the questions in each row": [
    "#,User Name,User Email,Submitted Date/Time",
    ({ number, name, time, card, answer }) =>
      `${number},${name},s@example.org,3/4/2026 ${time},Which card?,${card},Your answer?,${answer}`,
  ],
  "a poll with a row for each question": [
    "#,User Name,Submitted Date/Time,Question,Answer",
    ({ number, name, time, card, answer }) =>
      `${2 * number - 1},${name},3/4/2026 ${time},Your card?,${card}\n${2 * number},${name},3/4/2026 ${time},Your sum?,${answer}`,
  ],
  Mentimeter: [
    "Voters\nEach row is one voter\n\nDate\tSession\tVoter\tYour number:\tWhat you found:",
    ({ number, card, answer }) => `2026-03-04\t1\t${number}\t${card}\t${answer}`,
  ],
  "a Moodle quiz": [
    '"Last name";"First name";"ID number";State;"Started on";"Time taken";Grade/10.00;"Response 1";"Response 2"',
    ({ number, name, card, answer }) =>
      `X;"${name}";${number + 2};Finished;"4 March 2026  10:41 AM";"1 min 4 secs";0.00;${card};${answer}.00`,
  ],
  "a Microsoft Forms quiz": [
    "ID\tStart time\tName\tTotal points\tCard\tPoints - Card\tAnswer\tPoints - Answer",
    ({ number, name, time, card, answer }) =>
      `${number}\t3/4/26 ${time}\t${name}\t${1 + (number % 2)}\tCard ${card}\t1\t${answer}\t${number % 2}`,
  ],
  "a form with a remark over two lines": [
    "Zeitstempel,Karte,Antwort,Bemerkung",
    ({ time, card, answer }) => `04.03.2026 ${time},${card},${answer},"gut,\n4 5"`,
  ],
  "a Canvas quiz, with marks among its names": [
    "name,id,section,submitted,attempt,101: Card,1.0,102: Answer,1.0,n correct,score",
    ({ number, name, time, card, answer }) =>
      `${name},${number},A,2026-03-04 ${time} UTC,1,${card},1.0,${answer},0.0,${number % 2},1.0`,
  ],
  "Moodle's feedback, with its own groups": [
    "User full name,Groups,Date,Answer,Card",
    ({ number, name, card, answer }) =>
      `${name},Group ${1 + (number % 2)},"Wednesday, 4 March 2026, 10:41 AM",${answer}!,${card}`,
  ],
  Webex: [
    "",
    ({ name, card, answer }) => `from ${name} to everyone:    10:41 AM\n${card} ${answer} 👍`,
  ],
  "Webex, saved": [
    "",
    ({ name, card, answer }) =>
      `March 4, 2026   10:41 AM   from ${name} to Everyone:${card}, ${answer}`,
  ],
  Teams: ["", ({ name, card, answer }) => `[10:41 AM] ${name}\n${card}: ${answer}\n`],
  Slack: ["", ({ name, card, answer }) => `${name}  10:41\n${card} ${answer}`],
  WhatsApp: ["", ({ name, card, answer }) => `3/4/26, 10:41 - ${name}: ${card} = ${answer}`],
  "Google Meet": [
    "",
    ({ time, name, card, answer }) => `${time}.120,${time}.900\n${name}: ${card},${answer}\n`,
  ],
};

for (const [shape, [head, line]] of Object.entries(SHAPES)) {
  test(`${shape} is read`, () => {
    const { replies } = collected([head, ...REPLIES.map(line)].join("\n").trimStart(), 12);
    const pairs = (list) => list.map(({ card, answer }) => [card, answer]);
    assert.deepEqual(pairs(replies), pairs(REPLIES));
  });
}

test("answers that name no card are never dealt out in their order of arrival", () => {
  for (const text of [
    "00:41:10\tA:\t7\n00:41:14\tB:\t6\n",
    "10:41:10 From Student 4 to Everyone:\n\t7\n",
    "ID\tStart time\tAnswer\n1\t3/4/26 10:40:10\t7\n2\t3/4/26 10:40:14\t6\n",
  ]) {
    assert.deepEqual(collected(text, 12).replies, [], text);
  }
});

test("a line that is left out is named with its reason, and spoils no other", () => {
  const { replies, leftOut } = collected("Card\tAnswer\n1\t5\n9\t6\nwhat\n2\tidk\n3\t\n4\t8", 4);
  assert.deepEqual(
    replies.map(({ row }) => row.line),
    [2, 7],
  );
  assert.deepEqual(
    leftOut.map(({ row, reason }) => `${row.line} ${reason}`),
    [
      "1 It is a heading.",
      "3 There is no card 9, only 1 to 4.",
      "4 It names no card.",
      "5 Its answer is no whole number.",
      "6 It gives no answer.",
    ],
  );
  assert.match(collected("1\n2\n3\n4\n5", 4).leftOut[0].reason, /no card 5/);
});

test("a group's answers are counted mod q, and a tie goes to the later", () => {
  const { ballots } = collected("1 7\n1 36\n1 9\n2 3\n2 4", 4);
  assert.deepEqual(
    ballots.map(({ votes }) => votes.map(({ answer, count }) => [answer % 29, count])),
    [
      [
        [7, 2],
        [9, 1],
      ],
      [
        [4, 1],
        [3, 1],
      ],
    ],
  );
});
