// A first lecture on the scheme, for students who know polynomials and arithmetic mod p.
import { PAPER } from "../../core/paper/item.ts";
import { lectureOf, onRung } from "./slides.ts";

export const fiftyMinutes = lectureOf("A 50-minute lecture", [
  {
    minute: 0,
    title: "Computing on data that nobody can read",
    text: `Symmetric private polynomial computation, after the paper by

      ${PAPER.authors}`,
    notes: `The students need polynomials and arithmetic mod $p$, and nothing from the paper.

      Near the end, the class plays the servers on paper cards. Print those beforehand, as the notes of
      “You are the servers” say.

      The clicker turns the slides. Keep a mouse at hand for the handles and buttons that these notes name.`,
  },
  {
    minute: 1,
    title: "What we want",
    link: "story/cast",
    notes: `A clinic stores two patients’ doses on seven servers. A researcher wants dose × days, and
      does not want to say so.

      Let a student pick the dose. Click one server to make it lie: the results stay right. Make a
      second one lie, and they do not. Promise that by the end they will know why it takes **Seven
      servers**.`,
  },
  {
    minute: 3,
    title: "Why it is hard",
    link: "story/ways",
    question: "How would *you* get dose × days from a server, without telling it what you want?",
    notes: `Take two or three ideas. Somebody will say “download everything”.

      Try **Ask it openly**, and then **Download everything**. Each time, point at who has learned too
      much. We need a way in which neither side does.`,
  },
  {
    minute: 5,
    title: "Hiding a number",
    link: "story/line",
    notes: `Drag the **random tilt**. Every share moves, and the dose stays where it is.

      This is Shamir’s secret sharing. The rest of the lecture only multiplies and adds such curves,
      and counts their degrees.`,
  },
  {
    minute: 7,
    title: "What one server knows",
    link: "story/guess",
    question: "A server holds the share 6. What does it know about the dose?",
    notes: `Nothing. Drag its guess, and every dose has a line through its dot.

      Then click a second server. Two that **pool their shares** fix the line. Later we pay to be safe
      from two.`,
  },
  {
    minute: 9,
    title: "Degrees add",
    link: "story/multiply",
    question: "Each server multiplies its two shares. How many answers give back dose × days?",
    notes: `Most will say two. A line times a line is a parabola, so it takes three.

      Ask why **two answers miss**. Give them the rule that the whole lecture uses: one more degree
      costs one more answer.`,
  },
  {
    minute: 11,
    title: "Hiding the question",
    link: "story/question",
    notes: `The question is a list of coefficients, so it can be hidden as the dose was.

      Press **Ask for the sum**, and have them watch server 4. What it is told does not change.`,
  },
  {
    minute: 13,
    title: "What that costs",
    link: "story/answer",
    notes: `Work server 4’s sum aloud, from the label beside its dot. The parabola is multiplied by a
      line, so now **four answers hit** and three miss.`,
  },
  {
    minute: 14,
    title: "The paper’s idea",
    link: "story/switch",
    question: "One result takes four answers. How many do *two* results take?",
    notes: `They expect eight. It takes five, and this is the slide to slow down on.

      Each patient has a spot of its own, where the other’s switch is 0. So a server can add both parts,
      and they still come apart.

      Press **One patient** and **Two patients** in turns, to show how little has changed. Slide patient 2 onto patient 1 to show why the spots must differ.`,
  },
  {
    minute: 18,
    title: "She learns too much",
    link: "story/leak",
    notes: `The researcher gets the whole curve, and not only its two ends. Two clinics with the same
      results give different curves.

      Press **Switch the noise off**, and have them solve for the sum that she never asked for.`,
  },
  {
    minute: 20,
    title: "The mask",
    link: "story/mask",
    notes: `Press **New mask** a few times. Everything moves but the two results.

      The mask has the answers’ degree, so it costs no server. It does need random numbers that the
      servers share and she does not. This is the “symmetric” of the paper’s title.`,
  },
  {
    minute: 22,
    title: "A liar",
    link: "story/liar",
    question: "Five answers fix the curve. One server lies. How many answers do we need now?",
    notes: `Six would show that somebody lied, but not who. It takes seven.

      Challenge them to find a lie whose curve beats **the winner**, and drag the lie where they say.
      There is none, since a false curve meets the true one in at most four points.`,
  },
  {
    minute: 24,
    title: "Silence",
    link: "story/silence",
    notes: `A gap shows itself, so it costs one answer. A lie must also be found, so it costs two.

      Point at the picture with **a tie**. This is Reed–Solomon decoding, with errors and erasures.`,
  },
  {
    minute: 25,
    title: "Storing less",
    link: "story/pack",
    notes: `Three visits are packed on one curve, so **a server keeps 1 number** and not three. But the curve’s
      degree has risen, and multiplying doubles the rise. The paper calls the number of packed visits $K$.`,
  },
  {
    minute: 26,
    title: "The budget",
    link: "story/budget",
    notes: `Ask which earlier slide each block of the bar came from. Then raise $B$, and read **Left
      for results**.

      That leftover is $E = N - (G(K+X-1) + T + 2B + U)$. It is the one formula that they should take
      home.`,
  },
  {
    minute: 28,
    title: "More results than one curve carries",
    link: "story/rounds",
    notes: `This is the second of three rounds. Press **Round 3** to fill in the last column. Only the switches move, and the stored shares stay as they are.`,
  },
  {
    minute: 29,
    title: "Why a finite field",
    link: "story/clock",
    notes: `With ordinary numbers, a large share hints at a large dose. Modulo a prime, all shares are
      equally likely.

      Switch between **Ordinary numbers** and **On a clock of 13**. The curve is gone, and the same
      weights still give the result. From here on, a polynomial is only its dots.`,
  },
  {
    minute: 31,
    title: "The clinic, in the real scheme",
    link: onRung(1, "steps", "answer"),
    notes: `These are the same seven servers, modulo 13. Each sends one number, and the honest ones lie
      on one polynomial $\\zeta$ of degree at most 4. **Server 4 lied**.

      Point out that the lie is red only because we see every party at once. The researcher has just
      the seven numbers in the boxes, and nothing in them looks odd.`,
  },
  {
    minute: 32,
    title: "The decoder can see it",
    link: onRung(1, "steps", "decode"),
    notes: `**Subtract ζ** makes the honest answers a flat line, and the lie stands out. The results
      are 6 and 12, as in the Story.

      Click a second server to make it lie, and read what the decoder says.`,
  },
  {
    minute: 33,
    title: "Safe from two servers",
    link: onRung(3, "growth"),
    question: `With one more server to cover a silent one, we have 8.\n\nNow *two* servers may pool their shares. How many more does that take?`,
    notes: `Take a vote before you uncover the answer. Many will say one.

      It takes **2 more servers**. The shares need a second random value, so their degree rises by one,
      and multiplying doubles the rise.`,
  },
  {
    minute: 35,
    title: "A second visit",
    link: onRung(6, "growth"),
    question: `Three patients, with the question hidden from two servers, take 12.\n\nNow each patient comes twice. How many more servers?`,
    notes: `Say first where 12 came from. Hiding the question from a second server took one more, and so
      did the third patient.

      It takes **5 more servers**: two for packing, and one for each of the three new results.`,
  },
  {
    minute: 36,
    title: "The paper’s example",
    link: onRung(7, "growth"),
    notes: `With **Four visits each**, packing takes four more servers. Count the 21 squares: the 6 green ones
      carry results, and the other 15 pay for the demands.

      There are now 12 results. The paper does not add servers for them, and asks in two rounds.`,
  },
  {
    minute: 37,
    title: "The same budget, as the paper writes it",
    link: "paper/eq-11",
    notes: `This is equation **(11)**, with the run’s numbers under it. Point at each letter, and let
      the room say what it pays for. They can now read the paper’s main formula.`,
  },
  {
    minute: 38,
    title: "You are the servers",
    link: "class/answers",
    notes: `Hand out the cards. Each student works the sum on the card, and calls out the answer. Type each as it
      comes, and watch the **more answers needed** run out.

      A slip in the arithmetic is a lie, and an absent student is a silent server. The decoder
      names a slip, but has room for few: one, in the default class of 12. If it finds too many, ask
      neighbours to check each other’s cards, or press Compare with the key.

      *Beforehand:* choose this slide in the drawer, give your number of students, print the cards and the
      key, and press Update. On the next slide, press Back to the printed cards, and Update again.`,
  },
  {
    minute: 45,
    title: "One colluder too many",
    link: "class/pool",
    notes: `Have $X$ students pool their cards, and **Try a value** from the room. Every value fits.

      Then press **One more card**, and only one does.`,
  },
  {
    minute: 48,
    title: "Your turn",
    link: "exercises/liar",
    notes: `Start **Find the liar** together, and leave it for them to finish.

      Afterwards, give them the students’ file of this lecture. Every slide in it is live, and the other
      exercises are in it too.`,
  },
]);
