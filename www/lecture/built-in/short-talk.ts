// A talk for an audience that knows some coding theory, and wants the idea and its price.
import { PAPER } from "../../core/paper/item.ts";
import { lectureOf, onRung } from "./slides.ts";

export const shortTalk = lectureOf("A 15-minute talk", [
  {
    minute: 0,
    title: "Symmetric private polynomial computation",
    text: `A user wants a polynomial of files coded on $N$ servers.

      - No $X$ servers learn the files.
      - No $T$ servers learn the polynomial.
      - She learns nothing but her result.
      - $B$ servers may lie, and $U$ may stay silent.

      *${PAPER.authors}*`,
    notes: `Earlier schemes give some of these four guarantees. This one gives all of them, at a
      rate that is at least as high.

      Say that the talk has one idea, which comes on the fifth slide, and that every number on the
      screen is computed as they watch.`,
  },
  {
    minute: 1,
    title: "The smallest case",
    link: "story/cast",
    notes: `A clinic stores two patients’ doses on **Seven servers**, and a researcher asks for dose ×
      days. Change a dose, and click a server to make it lie. The results stay right.`,
  },
  {
    minute: 2,
    title: "Servers compute on shares",
    link: "story/multiply",
    notes: `Each value is hidden in a random line. A server multiplies its shares, so the answers lie
      on the product of the lines. That is Lagrange coded computing.

      The degree has doubled, so **two answers miss**. From here on, we only count degrees.`,
  },
  {
    minute: 4,
    title: "The query is a share too",
    link: "story/question",
    notes: `The wanted function is a vector of coefficients over the public candidates, and is shared
      in the same way. Press **Ask for the sum**: what server 4 is told does not change. This costs one
      more degree.`,
  },
  {
    minute: 5,
    title: "The idea: each row has its own points",
    link: "story/switch",
    question: "One result takes four answers. How many do *two* results take?",
    notes: `It takes five, and not eight. Press **One patient** and **Two patients** in turns, to compare.

      Each row of the data is stored at points of its own, and its query is 1 there and 0 at the other
      rows’ points. So one answer polynomial carries many results, and pays for the computation once.`,
  },
  {
    minute: 8,
    title: "Server privacy costs no download",
    link: "story/mask",
    notes: `Press **New mask**. The servers add a shared random polynomial that is zero at the results,
      so the user learns nothing else. It has the answers’ degree, and takes no further server.`,
  },
  {
    minute: 9,
    title: "The answers are a Reed–Solomon codeword",
    link: onRung(7, "steps", "decode"),
    notes: `This is the real scheme, at the size of the paper’s example: 21 servers, modulo 29. One
      lies and one is silent.

      **Subtract ζ** flattens the honest answers, so the lie stands out. Click another server to go
      beyond what the code corrects.`,
  },
  {
    minute: 11,
    title: "What is left carries results",
    link: "paper/eq-11",
    notes: `Read **(11)** along the bar. Computing, privacy and faults take 15 of the 21 answers, which
      leaves $E = 6$. The rate is $E/(N-U) = 6/20$.`,
  },
  {
    minute: 12,
    title: "Against the closest earlier scheme",
    link: "costs/race",
    notes: `Both schemes run here on the same files, and return the same results. In **Raviv–Karpuk**
      the rows share their points, so the user must fetch whole polynomials, with coefficients that she
      does not want.

      Compare what each has **downloaded**. Theirs is our reconstruction, at their published rate.`,
  },
  {
    minute: 14,
    title: "To take away",
    text: `$$E = N - \\bigl(G(K+X-1) + T + 2B + U\\bigr)$$

      - Every demand costs degree, and so costs answers.
      - Each answer that is left carries one result.
      - The rate is $E/(N-U)$, however many files there are.`,
    notes: `Three questions often come up.

      - Is the rate optimal? The paper conjectures so, and leaves it open.
      - Is the upload lower too? Not always, since it depends on $\\gcd(K, E)$.
      - What does server privacy assume? The servers share randomness that the user does not have, and
      no liar sends her its share.`,
  },
]);
