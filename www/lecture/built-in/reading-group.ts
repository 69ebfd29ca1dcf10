// An hour for people who have the paper in front of them, and want to check it.
import { PAPER } from "../../core/paper/item.ts";
import { lectureOf, onRung } from "./slides.ts";

export const readingGroup = lectureOf("A reading group’s hour", [
  {
    minute: 0,
    title: PAPER.title,
    text: `${PAPER.authors}

      1. The idea, on seven servers
      2. The construction in Section III
      3. The proofs of Theorem 1
      4. The costs, and where the paper overstates`,
    notes: `Ask everybody to read Sections II and III beforehand.

      Each formula has its printed number, and under it the same formula in the numbers of a run. Point
      at a symbol, and it lights up in the picture.

      If the talk strays, press I for the index of the whole paper. It opens any item in this slide’s place, and
      the clicker then goes on with the slides.`,
  },
  {
    minute: 2,
    title: "The idea, before any notation",
    link: "story/switch",
    notes: `A patient is a row $\\ell$ of the files, its spot is $\\beta_{\\ell,k}$, and its switch is the
      query polynomial $\\rho$.

      Press **One patient** and **Two patients** in turns, and count the answers. Then slide patient 2 onto
      patient 1. Remark 2 is about just this: the rows need different points.`,
  },
  {
    minute: 6,
    title: "Where the example’s 21 servers go",
    link: onRung(7, "growth"),
    notes: `These are the parameters of Section III-D, told as a clinic with three patients and **Four
      visits each**.

      Go through the degrees: 5 for storage, 10 after multiplying, 7 for the query, and so 17 for the
      answers. That takes 18 answers, and the liar and the silent server take 3 more.`,
  },
  {
    minute: 9,
    title: "The budget and the points",
    link: "paper/eq-11",
    notes: `Match each term of **(11)** with its block of the bar.

      Then go through **P1** to **P4** on the grid, and ask what would break without each. Keep the
      answers for the proofs.`,
  },
  {
    minute: 13,
    title: "Storage",
    link: "paper/eq-15",
    notes: `**The storage polynomial** of a row passes through its $K$ data values and $X$ random ones.
      So it has degree at most $K+X-1$.

      Use **Predict from any 6** to show that the shares form an MDS code.`,
  },
  {
    minute: 17,
    title: "The query",
    link: "paper/eq-20",
    question: "What kind of object is a query: a number, a vector or a function?",
    notes: `It is a function, in the span of the candidates. This is where readers most often get lost.

      The plot follows one **coefficient** of it. For the wanted function, that is 1 at this row’s points
      of the round and 0 at the other rows’. Turn to another coefficient, and all of these are 0.`,
  },
  {
    minute: 22,
    title: "The answer",
    link: "paper/eq-26",
    notes: `In **(26)**, a server applies each row’s query to its shares of that row, adds up, and adds
      its value of the mask. It sends one symbol.

      Choose **Mask ψ** to show that the mask is zero at the round’s $\\beta$’s.`,
  },
  {
    minute: 26,
    title: "Decoding",
    link: "paper/eq-28",
    notes: `Step from **(28)** to **(31)** with the numbers beside the formula. The other rows’ terms
      and the mask vanish, and the shares become data.

      Click a second server to make it lie. $B$ and $U$ are not separate allowances: only $2B+U$
      counts.`,
  },
  {
    minute: 31,
    title: "Any $X$ servers learn nothing of the files",
    link: "paper/lemma-1",
    notes: `The servers see the data’s part plus a public matrix times the noise. **The matrix can be
      inverted**, so any data fits exactly one choice of noise.

      The matrix has Lemma 3’s form only after its columns are scaled, which the paper does not say.
      Add a third server, and see which step fails.`,
  },
  {
    minute: 36,
    title: "Any $T$ servers learn nothing of the function",
    link: "paper/eq-41",
    notes: `It is the same argument for the queries, from **(41)** to **(45)**. Let somebody else lead
      this one. With a third server, only one candidate is still possible.`,
  },
  {
    minute: 40,
    title: "The user learns nothing more",
    link: "paper/eq-47",
    notes: `The answer polynomial is fixed by the results and by its values at some other points. There
      the mask is uniform, so it acts as a one-time pad.

      Read **(47)** step by step in the paper, and ask what each step needs.`,
  },
  {
    minute: 44,
    title: "A gap in that proof",
    link: "paper/share-sent",
    notes: `Step (d) assumes that a lie reveals nothing, but **A liar sends its share**
      here, and no mask covers a lie.

      Ask how they would restate the theorem. It holds if a lie depends on neither the data nor the
      mask.`,
  },
  {
    minute: 48,
    title: "Beyond the fault budget",
    link: "privacy/liars",
    question: "More servers lie than the scheme allows for. Does the user notice?",
    notes: `She may not. Inside the line, decoding is always right. Outside it, a round either **fails
      visibly** or leaves her **fooled unnoticed**.

      Choose **Coordinated**, and click a cell with three liars.`,
  },
  {
    minute: 51,
    title: "Why the rate is higher",
    link: "costs/race",
    notes: `This runs Remark 5. In **Raviv–Karpuk** the rows share their points, so the user also
      downloads coefficients that she does not want.

      Their scheme is our reconstruction. It reaches their published rate, but may differ from their
      construction.`,
  },
  {
    minute: 54,
    title: "The upload is not always lower",
    link: "paper/larger-upload",
    notes: `With one more server than in the example, $E$ is odd and $\\gcd(K, E) = 1$. There are then
      more rows and more rounds, and **Raviv–Karpuk uploads less**.

      For the other claims of this kind, press I and search for “overstated”.`,
  },
  {
    minute: 56,
    title: "To discuss",
    text: `- Is the rate $E/(N-U)$ the best possible?
      - Could server privacy survive a liar who sends its share?
      - Where would the servers’ common randomness come from?
      - When is it cheaper to download everything?`,
    notes: `The paper conjectures that its rate is optimal. It leaves that open, and also the least
      common randomness that server privacy needs.

      For the last, end the lecture, open Costs, and choose the preset “Few files”. Downloading
      everything wins on rate there, but gives up server privacy.`,
  },
]);
