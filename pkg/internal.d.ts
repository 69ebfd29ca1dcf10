/* tslint:disable */
/* eslint-disable */
/**
 * @internal
 */
export interface Advice {
    /**
     * The largest N that misses the target, if any such N is feasible.
     */
    short: Offer | null;
    /**
     * The K smallest that reach it. Each later N has the gcd of one of these, and uploads more.
     */
    offers: Offer[];
    /**
     * The one of them with the least upload.
     */
    lightest: Offer | null;
}

/**
 * @internal
 */
export interface Cell {
    liars: number;
    silent: number;
    /**
     * Whether these are all the strategy's cases, or a sample.
     */
    exact: boolean;
    /**
     * The cases that end correct, failed and wrong, and one of each.
     */
    counts: [number, number, number];
    examples: [Fault[] | null, Fault[] | null, Fault[] | null];
}

/**
 * @internal
 */
export interface Census {
    /**
     * Each as the files' symbols, flat, or as θ.
     */
    secrets: number[][];
    /**
     * The values of the randomness.
     */
    cases: number;
    /**
     * The symbols in a view.
     */
    length: number;
    /**
     * For each secret, how often each view comes up. A view is a number in base q, its first
     * symbol highest.
     */
    counts: number[][];
    /**
     * The mutual information of the view and a uniform secret.
     */
    bits: number;
    symbols: number;
}

/**
 * @internal
 */
export interface Computed {
    run: BulkRun;
    /**
     * N, raised if the function's degree needs it.
     */
    n: number;
    secret: Secret;
    /**
     * Each value is a whole number, with so many decimal places implied.
     */
    places: number;
    /**
     * The values that residues stand for: all that can occur, if the field holds them.
     */
    range: [number, number];
    /**
     * How many values have each mark: exact, failed, wrong and wrapped.
     */
    marked: [number, number, number, number];
    /**
     * The one chunk that liars corrupt.
     */
    chunk: number | null;
    cost: FaultCost;
}

/**
 * @internal
 */
export interface DataFinding {
    /**
     * The coalition and the servers that would join it next, counted from 1.
     */
    order: number[];
    /**
     * The symbols learned by the first 0, 1, 2, … of them.
     */
    learned: number[];
    files: number[][][] | null;
    /**
     * How many relations among the focused row's data leak, and the first few.
     */
    leaked: number;
    relations: Relation[];
    /**
     * What the last member's share multiplies the X of noise and the K of data by.
     */
    weights: number[];
    /**
     * The other data for that row.
     */
    other: number[];
    /**
     * The same, changed as little as it takes to obey the relations.
     */
    fitted: number[];
    /**
     * Nothing if the shares rule the other data out.
     */
    witness: Witness | null;
}

/**
 * @internal
 */
export interface Deal {
    /**
     * With its files, and no faults.
     */
    scenario: Scenario;
    cards: Card[];
    /**
     * N × S.
     */
    key: Worked[][];
    /**
     * The L × K hidden values.
     */
    expected: number[][];
    /**
     * The character that each value stands for; empty where values stand for themselves.
     */
    alphabet: string;
    /**
     * The fewest and the most students to a card.
     */
    group: number[];
    mostLiars: number;
    /**
     * The multiplications on a card.
     */
    products: number;
    /**
     * Row a holds the multiples of a; empty in a field too large for that.
     */
    times: number[][];
    /**
     * q, 2q, …: enough to reduce a column of the card.
     */
    multiples: number[];
}

/**
 * @internal
 */
export interface FunctionFinding {
    /**
     * The coalition and the servers that would join it next, counted from 1.
     */
    order: number[];
    suspects: Suspect[];
    /**
     * What the last member's query multiplies the T of noise and the wanted coordinate by.
     */
    weights: number[];
    /**
     * The focused coordinate of the wanted function, if the focused row gives it away.
     */
    reading: Relation | null;
}

/**
 * @internal
 */
export interface LiarsFinding {
    /**
     * The counts along each axis.
     */
    liars: number[];
    silent: number[];
    /**
     * Every pair of them that N servers suffice for.
     */
    cells: Cell[];
    /**
     * For each count of silent servers, the faults of the fewest coordinated liars who fool the
     * decoder. Empty for other strategies.
     */
    fewest: (Fault[] | null)[];
}

/**
 * @internal
 */
export interface OrdinaryRun {
    /**
     * Each patient's point of this round.
     */
    points: number[];
    /**
     * For each patient: φ of the doses and of the days.
     */
    storage: [Curve, Curve][];
    /**
     * For each patient: ρ's weight for the sum and for the product.
     */
    weights: [Curve, Curve][];
    /**
     * Each patient's term of (26).
     */
    parts: Curve[];
    unmasked: Curve;
    /**
     * ζ.
     */
    answers: Curve;
}

/**
 * @internal
 */
export interface Pooled {
    secrets: PooledSecret[];
    /**
     * For each value of the chosen secret, every server's share under a φ that has that value and
     * passes through the pooled shares: all of them, or the first K + X − 1.
     */
    tries: number[][];
    /**
     * What to multiply the first K + X shares by to get the chosen secret; empty with fewer.
     */
    recipe: number[];
    audit: Audit;
    /**
     * The L × K results, if the cards give away both the files and the function; else empty.
     */
    results: number[][];
}

/**
 * @internal
 */
export interface Posed {
    scenario: Scenario;
    exercise: Exercise;
}

/**
 * @internal
 */
export interface Race {
    /**
     * Why it is not run in the scenario itself, and what differs.
     */
    moved: [string, string] | null;
    /**
     * Where it is run.
     */
    scenario: Scenario;
    q: number;
    derived: Derived;
    kPrime: number;
    /**
     * The results, computed directly.
     */
    expected: number[];
    /**
     * The paper's scheme, then the rival.
     */
    lanes: [Lane, Lane];
}

/**
 * @internal
 */
export interface Tally {
    /**
     * What was typed, mod q.
     */
    values: (number | null)[];
    /**
     * D + E: the answers that fix ζ.
     */
    enough: number;
    /**
     * The further answers that it takes to have enough or, after a failure, to mend one more slip.
     */
    needed: number;
    /**
     * The slips that these answers can mend, by Lemma 2.
     */
    mendable: number;
    /**
     * The answers beyond D + E that are left to confirm ζ, once each slip has taken two.
     */
    confirming: number;
    /**
     * Each answer less the decoded ζ at its point; empty if there is no ζ.
     */
    misses: (number | null)[];
}

/**
 * @internal
 */
export interface UserFinding {
    /**
     * The focused row of each of the other files. Their other rows are the true ones.
     */
    other: number[][];
    /**
     * The wanted function of that row.
     */
    results: number[];
    /**
     * The same row, changed where it takes that to keep the results.
     */
    mended: number[][];
    /**
     * The focused round with the other files: answers before any mask, the one mask that could
     * explain the true answers, and the answers with it.
     */
    unmasked: number[];
    mask: number[];
    answers: number[];
    /**
     * In each round, the answers that still differ from the true ones.
     */
    differing: number[];
    /**
     * Nothing unless the answers are linear in the files, and few.
     */
    solved: Solved | null;
}

/**
 * @internal
 */
export interface View {
    focus: Focus;
    rounds: Summary[];
    result: (number | null)[][];
    costs: Costs;
    storage: Curve;
    /**
     * The focused coordinate of ρ.
     */
    query: Curve;
    mask: Curve;
    terms: AnswerTerm[];
    /**
     * The highest degree of a basis polynomial applied to the focused row's φ's.
     */
    codedDegree: number | null;
    /**
     * The degree of the true ζ.
     */
    answerDegree: number | null;
    honest: number[];
    answers: (number | null)[];
    /**
     * What each server added to its honest answer.
     */
    offsets: (number | null)[];
    euclid: EuclidRow[];
    correction: Correction | null;
}

/**
 * @internal
 */
export type Part = { text: string } | { column: number } | { power: number };

/**
 * @internal A candidate, as the coalition sees it.
 */
export interface Suspect {
    /**
     * Its focused coordinate.
     */
    wanted: number;
    /**
     * For that coordinate of the focused row alone.
     */
    witness: Witness | null;
    /**
     * Over all rounds and rows. It may take servers that have not joined yet.
     */
    strike: Strike | null;
}

/**
 * @internal A card's sum in one round, for the key.
 */
export interface Worked {
    rows: number[];
    answer: number;
    /**
     * With the card's lie.
     */
    called: number;
}

/**
 * @internal A curve that someone might draw through what they hold.
 */
export interface Fit {
    curve: Curve;
    /**
     * The servers whose numbers lie on it.
     */
    agreeing: number[];
    /**
     * Whether it is the curve that the honest numbers came from.
     */
    isTrue: boolean;
}

/**
 * @internal A formula as it was read.
 */
export interface Understood {
    /**
     * Its columns, counted from 0, in the order in which they first occur.
     */
    used: number[];
    parts: Part[];
}

/**
 * @internal A fraction as the page needs it.
 */
export interface Exact {
    /**
     * Where to draw it.
     */
    value: number;
    /**
     * What to print: a decimal if four places are enough, and otherwise a fraction.
     */
    text: string;
}

/**
 * @internal A polynomial given by its values at nodes.
 */
export interface Curve {
    nodes: number[];
    values: number[];
    polynomial: LeadingTerms;
    atServers: number[];
    /**
     * The Lagrange weights at the focused server, and each as a fraction.
     */
    weights: number[];
    fractions: [number, number][];
}

/**
 * @internal A polynomial's degree and top coefficients, highest first.
 */
export interface LeadingTerms {
    degree: number | null;
    leading: number[];
}

/**
 * @internal A polynomial, and its exact values at the points that matter.
 */
export interface Curve {
    /**
     * Lowest first, for the stroke.
     */
    coefficients: number[];
    /**
     * At each server.
     */
    dots: Exact[];
    /**
     * At each patient's point of this round.
     */
    ends: Exact[];
}

/**
 * @internal A public point's name, counted from 1.
 */
export type Place = { kind: "alpha"; server: number } | { kind: "beta"; row: number; column: number };

/**
 * @internal A round in brief.
 */
export interface Summary {
    verdict: Verdict;
    /**
     * The servers that sent a false value.
     */
    liars: number[];
    silent: number[];
    /**
     * The servers that the decoder blames.
     */
    named: number[];
    cost: FaultCost;
}

/**
 * @internal A row of the Euclidean algorithm in Gao's decoder.
 */
export interface EuclidRow {
    quotient: LeadingTerms;
    remainder: LeadingTerms;
    multiplier: LeadingTerms;
}

/**
 * @internal All that one server is told.
 */
export interface Card {
    /**
     * L × M.
     */
    shares: number[][];
    /**
     * S × L × F.
     */
    queries: number[][][];
    /**
     * ψ at its point, in each round.
     */
    masks: number[];
    /**
     * What it is to add to each answer: 0 for an honest server.
     */
    lie: number;
}

/**
 * @internal An answer, followed through. An exercise fills in only what its figure draws.
 */
export interface Marked {
    /**
     * The answer, with its residues reduced.
     */
    typed: number[];
    /**
     * For each blank, whether it is to blame. The answer is right if none is.
     */
    wrong: boolean[];
    /**
     * What follows from it, in the page's markup.
     */
    sentence: string;
    /**
     * 1 if the budget leaves servers idle, and −1 if it lacks some.
     */
    idle: number;
    /**
     * The values of a file that its rounds leave unread. Below 0, the places that they waste.
     */
    unread: number | null;
    winding: Winding | null;
    /**
     * The groups of points that a property compares, as places in the β's, row by row, followed
     * by the α's.
     */
    groups: number[][];
    /**
     * The polynomial that it implies, at each element of the field.
     */
    implied: number[];
    /**
     * The servers that this was drawn through.
     */
    through: number[];
    /**
     * How far each server's answer is from it. Empty where that would give the answer away.
     */
    misses: number[];
    /**
     * How far from it the accused server's own answer was.
     */
    dropped: number;
    /**
     * The result that the user accepts, and how far the true one is from that.
     */
    accepted: [number, number] | null;
}

/**
 * @internal Every number that one scene draws.
 */
export type SceneNumbers = { scene: "cast"; run: OrdinaryRun; sent: (Exact | null)[]; decoded: Fit | null; needed: number } | { scene: "line"; run: OrdinaryRun; spent: Spent } | { scene: "share"; run: OrdinaryRun; guess: Fit; others: Fit[]; spent: Spent } | { scene: "computing"; run: OrdinaryRun; short: Fit; spent: Spent } | { scene: "question"; run: OrdinaryRun; other: OrdinaryRun } | { scene: "blind"; run: OrdinaryRun; short: Fit; spent: Spent } | { scene: "two"; run: OrdinaryRun; clash: boolean; spent: Spent } | { scene: "leak"; run: OrdinaryRun; other: OrdinaryRun; sums: [Exact, Exact] } | { scene: "mask"; run: OrdinaryRun; other: OrdinaryRun; earlier: Curve[]; spent: Spent } | { scene: "liar"; run: OrdinaryRun; truth: Fit; picked: Fit; spent: Spent } | { scene: "silence"; run: OrdinaryRun; fits: Fit[]; decoded: Fit | null; spent: Spent } | { scene: "pack"; run: OrdinaryRun; apart: OrdinaryRun[]; spent: Spent } | { scene: "budget"; spent: Spent } | { scene: "rounds"; runs: OrdinaryRun[]; spent: Spent } | { scene: "clock"; run: OrdinaryRun; q: number; answers: number[]; results: number[]; weights: Exact[]; sums: [Exact, Exact]; turns: Exact; clocks: Winding[] } | { scene: "chance"; shares: [Exact[], Exact[]]; q: number; wrapped: [number[], number[]] };

/**
 * @internal Noise that goes with another secret, and what the two give each server.
 */
export interface Witness {
    noise: number[];
    atServers: number[];
}

/**
 * @internal One choice of N.
 */
export interface Offer {
    n: number;
    derived: Derived;
    cost: Cost;
}

/**
 * @internal One round's faults against Lemma 2.
 */
export interface FaultCost {
    /**
     * 2·liars + silent, and 2B + U.
     */
    spent: number;
    allowed: number;
    /**
     * The answers that came, and how many fix ζ.
     */
    arrived: number;
    needed: number;
    /**
     * The lies that the rest can correct; negative if too few came.
     */
    radius: number;
}

/**
 * @internal One row's part in the focused server's answer.
 */
export interface AnswerTerm {
    shares: number[];
    query: number[];
    /**
     * Each basis polynomial at the shares.
     */
    basis: number[];
    value: number;
}

/**
 * @internal One scheme's part.
 */
export interface Lane {
    id: SchemeId;
    /**
     * The β's that the first round reads in each row, or those that all rows share.
     */
    betas: number[][];
    /**
     * For one retrieval. Its queries would serve every later one.
     */
    rows: number;
    uploaded: number;
    /**
     * For the whole race.
     */
    rounds: Paid[];
    values: (number | null)[];
    right: number;
    downloaded: number;
    /**
     * Right results per downloaded symbol.
     */
    rate: [number, number];
}

/**
 * @internal One symbol of the files. Its place counts from 1.
 */
export interface PooledSecret {
    file: number;
    row: number;
    column: number;
    /**
     * The values that agree with every pooled share.
     */
    fitting: number[];
}

/**
 * @internal The highest degrees in α of φ, of ρ, and of ψ and ζ.
 */
export interface DegreeBounds {
    storage: number;
    query: number;
    answer: number;
}

/**
 * @internal The numbers of an exercise. The page has its words.
 */
export interface Exercise {
    /**
     * The servers that it is about.
     */
    servers: number[];
    /**
     * Points that are shown in place of the run's, and what is wrong with them.
     */
    broken: [Points, Clash] | null;
    /**
     * Lagrange weights, and each as a fraction.
     */
    weights: number[];
    fractions: [number, number][];
    /**
     * Any other numbers on the way to the answer.
     */
    steps: number[];
    /**
     * The lines that a search for the liar tries, each at every α. The last is the true one.
     */
    lines: number[][];
    /**
     * One right answer, with a number for each blank.
     */
    answer: number[];
}

/**
 * @internal The outcome of one experiment, under its name.
 */
export interface Finding {
    data: DataFinding | null;
    function: FunctionFinding | null;
    user: UserFinding | null;
    liars: LiarsFinding | null;
}

/**
 * @internal The points 0, 1, … wound round a clock.
 */
export interface Winding {
    size: number;
    /**
     * Where each point lands. Nowhere, if the clock has no spots.
     */
    spots: number[];
    /**
     * The points that find no free spot. They are the last ones.
     */
    crowded: number;
    /**
     * Two coprime factors of the size, the smaller first. Only a field's size has none, but they
     * are not sought beyond 32 bits.
     */
    factors: [number, number] | null;
}

/**
 * @internal The polynomial of least degree through the chosen dots, at each dot's point.
 */
export interface Prediction {
    values: number[];
    /**
     * Each dot's own value minus that, where it has one.
     */
    distances: (number | null)[];
}

/**
 * @internal The query symbols that rule a candidate out, counted from 1.
 */
export interface Strike {
    /**
     * How many servers it takes, in the order in which they joined.
     */
    size: number;
    round: number;
    row: number;
    coordinate: number;
}

/**
 * @internal The terms of (11) and what follows from them, even where N does not suffice.
 */
export interface Budget {
    g: number;
    /**
     * 0 where N is too small.
     */
    e: number;
    /**
     * G(K+X−1).
     */
    coding: number;
    /**
     * G(K+X−1) + T.
     */
    d: number;
    /**
     * 2B.
     */
    forLiars: number;
    leastN: number;
    leastQ: number;
    bounds: DegreeBounds;
}

/**
 * @internal Two public points that must differ and do not.
 */
export interface Clash {
    property: number;
    places: [Place, Place];
}

/**
 * @internal What each symbol of a round paid for.
 */
export interface Paid {
    /**
     * Places in `values`, from 0.
     */
    results: number[];
    unwanted: number;
    noise: number;
    /**
     * More than decoding needs.
     */
    spare: number;
}

/**
 * @internal What follows from a decoded ζ.
 */
export interface Correction {
    coefficients: number[];
    /**
     * ζ at each α.
     */
    repaired: number[];
    /**
     * Each answer minus that.
     */
    distances: (number | null)[];
    /**
     * The monic error locator at each α.
     */
    locator: number[];
}

/**
 * @internal What is being looked at, counted from 1. A view clamps it to what exists.
 */
export interface Focus {
    round: number;
    row: number;
    file: number;
    server: number;
    coordinate: number;
}

/**
 * @internal What no fault and no selection changes.
 */
export interface Overview {
    field: FieldInfo;
    derived: Derived;
    budget: Budget;
    points: Points;
    candidates: Term[][];
    basis: Term[][];
    /**
     * The wanted candidate, in the basis.
     */
    wanted: number[];
    files: number[][][];
    expected: number[][];
}

/**
 * @internal What the page's controls may offer.
 */
export interface Limits {
    /**
     * The least and the most of each.
     */
    ranges: Record<'n' | 'k' | 'x' | 't' | 'b' | 'u' | 'g' | 'm' | 'q', [number, number]>;
    candidates: number;
    /**
     * In a column of a bulk run.
     */
    values: number;
}

/**
 * @internal What the queries hide, which is as much as the limit on candidates allows.
 */
export type Secret = "polynomial" | "coefficients" | "factor";

/**
 * @internal What the servers are spent on: the terms of (11).
 */
export interface Spent {
    n: number;
    results: number;
    coding: number;
    hiding: number;
    liars: number;
    silence: number;
    /**
     * All of those, with one result at least.
     */
    needed: number;
}

/**
 * @internal What the user can solve for. Relations are over the files' symbols, flat.
 */
export interface Solved {
    /**
     * Those answers that no noise enters.
     */
    equations: Relation[];
    /**
     * What follows from the answers and not from the results.
     */
    extra: Relation[];
}

/**
 * @internal Σ coefficient · secret = value.
 */
export interface Relation {
    coefficients: number[];
    value: number;
    /**
     * The multiple of each member's symbol that adds up to the value; empty if they are many.
     */
    recipe: number[];
}

/**
 * A received Reed–Solomon word.
 */
export interface Word {
    /**
     * The field's size.
     */
    q: number;
    /**
     * Distinct evaluation points.
     */
    points: number[];
    /**
     * The message polynomial has a degree below this.
     */
    dimension: number;
    /**
     * A symbol for each point, or nothing where it was erased.
     */
    received: (number | null)[];
}

/**
 * A way to compute privately on coded files.
 */
export type SchemeId = "sppc" | "raviv-karpuk" | "karpuk" | "obead" | "obead-systematic" | "download-all";

/**
 * Everything that determines a run.
 */
export interface Scenario {
    /**
     * The format's version: 1.
     */
    version: number;
    /**
     * N servers.
     */
    n: number;
    /**
     * K data symbols in a row.
     */
    k: number;
    /**
     * Any X servers together learn nothing of the data.
     */
    x: number;
    /**
     * Any T servers together learn nothing of the function.
     */
    t: number;
    /**
     * B servers may lie.
     */
    b: number;
    /**
     * U servers may stay silent.
     */
    u: number;
    /**
     * M files.
     */
    m: number;
    /**
     * Polynomials in x1 … xM.
     */
    candidates: string[];
    /**
     * The candidate that the user wants.
     */
    theta: number;
    /**
     * The field's size. By default, the smallest prime that is large enough.
     */
    q?: number;
    /**
     * Determines all randomness. By default, a fresh one, which the transcript reports.
     */
    seed?: string;
    /**
     * M files of L rows and K columns. By default, drawn from the seed.
     */
    files?: number[][][];
    /**
     * By default, those of the paper's appendix.
     */
    points?: Points;
    /**
     * Whether answers are masked. By default, they are.
     */
    serverPrivacy?: boolean;
    /**
     * The servers that misbehave. By default, none.
     */
    faults?: Fault[];
}

/**
 * Everything that happens in a run.
 */
export interface Transcript {
    /**
     * The scenario's seed, or the one drawn for it.
     */
    seed: string;
    /**
     * The field in use.
     */
    field: FieldInfo;
    /**
     * G, F, E, Δ, L and S.
     */
    derived: Derived;
    /**
     * The public points.
     */
    points: Points;
    /**
     * The F polynomials that a query's coordinates refer to.
     */
    basis: Term[][];
    /**
     * M × L × K.
     */
    files: number[][][];
    /**
     * M × L × X.
     */
    storageNoise: number[][][];
    /**
     * N × L × M.
     */
    shares: number[][][];
    /**
     * The S rounds.
     */
    rounds: Round[];
    /**
     * L × K recovered values, with none in a failed round's columns.
     */
    result: (number | null)[][];
    /**
     * L × K values computed directly from the files.
     */
    expected: number[][];
    /**
     * The headline costs.
     */
    metrics: Metrics;
    /**
     * Every cost, by the theorem and counted.
     */
    costs: Costs;
}

/**
 * How a round ended. The user cannot tell `Wrong` from `Correct`.
 */
export type Verdict = "correct" | "failed" | "wrong";

/**
 * How a run on long files ended, and what it moved.
 */
export interface BulkRun {
    /**
     * The wanted function at each position of the columns; nothing if any of it failed to decode.
     */
    result: Uint32Array | null;
    /**
     * `Failed` if any value failed, else `Wrong` if any is wrong.
     */
    verdict: Verdict;
    /**
     * The scenario's seed, or the one drawn for it.
     */
    seed: string;
    /**
     * The field in use.
     */
    field: FieldInfo;
    /**
     * G, F, E, Δ, L and S.
     */
    derived: Derived;
    /**
     * κ.
     */
    chunks: number;
    /**
     * The servers that the decoder named in any chunk.
     */
    liars: number[];
    /**
     * Values that were not decoded.
     */
    failed: number;
    /**
     * Values that were decoded, and differ from the directly computed ones.
     */
    wrong: number;
    /**
     * Share symbols on all the servers together.
     */
    stored: number;
    /**
     * Query symbols sent.
     */
    uploaded: number;
    /**
     * Answer symbols received.
     */
    downloaded: number;
}

/**
 * How a server misbehaves.
 */
export type FaultKind = "byzantine" | "silent";

/**
 * One retrieval by one scheme, with every message, and costs counted from them.
 */
export interface SchemeRun {
    /**
     * The scenario's seed, or the one drawn for it.
     */
    seed: string;
    /**
     * M × `rows` × K.
     */
    files: number[][][];
    /**
     * By round and server: F weights for each row that the round reads, or, for Obead et al., groups
     * of signed row numbers.
     */
    queries: number[][][][];
    /**
     * By round and server: the symbols that came. None from a silent server, and an empty list from
     * one that was not asked.
     */
    answers: (number[] | null)[][];
    /**
     * `rows` × K values, or nothing if any of them failed to decode.
     */
    result: number[][] | null;
    /**
     * The result against the directly computed one.
     */
    verdict: Verdict;
    /**
     * The rows of each file that it fetches.
     */
    rows: number;
    /**
     * The rounds that it takes.
     */
    rounds: number;
    /**
     * The numbers in `queries`.
     */
    uploaded: number;
    /**
     * The numbers in `answers`.
     */
    downloaded: number;
    /**
     * Values in `result`, right or wrong, per downloaded symbol, in lowest terms.
     */
    rate: [number, number];
}

/**
 * One round's messages, and how it ended.
 */
export interface Round {
    /**
     * N × L × F.
     */
    queries: number[][][];
    /**
     * The servers' D symbols of common randomness; empty with server privacy off.
     */
    mask: number[];
    /**
     * What reached the user from each server; nothing from a silent one.
     */
    answers: (number | null)[];
    /**
     * Nothing if decoding failed.
     */
    decoded: Recovery | null;
    /**
     * The recovered values against the directly computed ones.
     */
    verdict: Verdict;
}

/**
 * One scheme's costs. If it does not apply, they are for the nearest setting where it does: the
 * same scenario without what it lacks. A complexity is what stands inside the paper's O(·).
 */
export interface Comparison {
    /**
     * The scheme.
     */
    id: SchemeId;
    /**
     * Whether it lacks nothing.
     */
    applies: boolean;
    /**
     * What the scenario asks for and it does not offer.
     */
    lacks: Feature[];
    /**
     * Results per downloaded symbol, in lowest terms. For Obead et al., as M grows without bound.
     */
    rate: [number, number];
    /**
     * Which of the three cases of R∞′ holds, for the systematic scheme of Obead et al.
     */
    rateCase: number | null;
    /**
     * Common randomness per result, for the one scheme that has a mask.
     */
    secrecyRate: [number, number] | null;
    /**
     * Query symbols. Nothing where the paper's formula is not positive.
     */
    upload: number | null;
    /**
     * The least q.
     */
    fieldSize: number | null;
    /**
     * The user's work to make the queries.
     */
    queryComplexity: number | null;
    /**
     * One server's work.
     */
    serverComplexity: number | null;
    /**
     * The user's work to decode.
     */
    decodingComplexity: number | null;
}

/**
 * One server's misbehaviour. A liar with neither `offset` nor `value` adds a seeded non-zero offset.
 */
export interface Fault {
    /**
     * From 1 to N.
     */
    server: number;
    /**
     * What it does.
     */
    kind: FaultKind;
    /**
     * From 1 to S. By default, every round.
     */
    round?: number;
    /**
     * In a bulk run, the one chunk that a liar corrupts, from 1 to κ. By default, every chunk.
     */
    chunk?: number;
    /**
     * What a liar adds to its answer.
     */
    offset?: number;
    /**
     * What a liar sends in place of its answer.
     */
    value?: number;
}

/**
 * One term of a polynomial in x1 … xM.
 */
export interface Term {
    /**
     * A non-zero field element.
     */
    coefficient: number;
    /**
     * The power of each variable.
     */
    exponents: number[];
}

/**
 * Public knowledge. Nothing in it depends on the files, on θ or on any seed.
 */
export interface Plan {
    /**
     * The format's version: 1. The keys up to `serverPrivacy` are those of a scenario.
     */
    version: number;
    n: number;
    k: number;
    x: number;
    t: number;
    b: number;
    u: number;
    m: number;
    candidates: string[];
    q: number;
    points: Points;
    serverPrivacy: boolean;
    field: FieldInfo;
    /**
     * G, F, E, Δ, L and S.
     */
    derived: Derived;
    /**
     * The F polynomials that a query's weights refer to.
     */
    basis: Term[][];
}

/**
 * Something that a scenario asks for, and a scheme may lack.
 */
export type Feature = "collusion" | "security" | "faults" | "serverPrivacy" | "fewServers";

/**
 * The costs of a run. A ratio is `[numerator, denominator]` in lowest terms.
 */
export interface Cost {
    /**
     * Right results per downloaded symbol; 0 if there are none.
     */
    rate: [number, number];
    /**
     * Symbols of common randomness per wanted result.
     */
    secrecyRate: [number, number];
    /**
     * Query symbols sent.
     */
    upload: number;
    /**
     * Answer symbols received.
     */
    download: number;
}

/**
 * The field GF(q), with q = p^m.
 */
export interface FieldInfo {
    /**
     * The number of elements.
     */
    q: number;
    /**
     * The characteristic.
     */
    p: number;
    /**
     * An extension field's modulus, lowest coefficient first.
     */
    modulus: number[] | null;
}

/**
 * The figures that follow from the parameters and the candidates.
 */
export interface Derived {
    /**
     * G, the largest degree of a candidate.
     */
    g: number;
    /**
     * F, the dimension of the candidates' span.
     */
    f: number;
    /**
     * E, the results recovered in a round.
     */
    e: number;
    /**
     * Δ = gcd(K, E), the columns read in a round.
     */
    delta: number;
    /**
     * L = E/Δ, the rows of a file.
     */
    l: number;
    /**
     * S = K/Δ, the rounds.
     */
    s: number;
}

/**
 * The one polynomial within reach of a received word.
 */
export interface Decoded {
    /**
     * Lowest first, with no trailing zeros.
     */
    coefficients: number[];
    /**
     * The positions that disagree with it, counted from 1.
     */
    liars: number[];
}

/**
 * The promised costs beside the counted ones.
 */
export interface Costs {
    /**
     * By Theorem 2, which takes exactly U servers to be silent.
     */
    theorem: Cost;
    /**
     * Counted from the messages.
     */
    counted: Cost;
}

/**
 * The public points.
 */
export interface Points {
    /**
     * One point for each of the N servers.
     */
    alpha: number[];
    /**
     * L rows of K points for data, then X for noise.
     */
    beta: number[][];
}

/**
 * The rates by Theorem 2, as `[numerator, denominator]`, and the traffic as counted.
 */
export interface Metrics {
    /**
     * E/(N − U).
     */
    rate: [number, number];
    /**
     * D/E, or 0 with server privacy off.
     */
    secrecyRate: [number, number];
    /**
     * Query symbols sent.
     */
    uploaded: number;
    /**
     * Answer symbols received.
     */
    downloaded: number;
}

/**
 * What an `Error` thrown by this module carries.
 */
export interface Problem {
    message: string;
    /**
     * The key of the refused input.
     */
    field: string;
    /**
     * For a formula: which candidate, counted from 1.
     */
    candidate?: number;
    /**
     * For a formula: which character, counted from 1.
     */
    position?: number;
    /**
     * @internal
     */
    clash?: Clash;
    /**
     * @internal
     */
    fix?: number;
}

/**
 * What one server replies in one round: A_n^s of (26).
 */
export interface Answer {
    /**
     * From 1 to N.
     */
    server: number;
    /**
     * From 1 to S.
     */
    round: number;
    /**
     * Anything but a field element counts as silence.
     */
    value: number;
    /**
     * A mark of the plan that it was made under. Without one, any plan accepts it.
     */
    plan?: string;
}

/**
 * What one server stores: y_n of (16).
 */
export interface Share {
    /**
     * From 1 to N.
     */
    server: number;
    /**
     * L × M.
     */
    symbols: number[][];
    /**
     * A mark of the plan that it was made under. Without one, any plan of its shape accepts it.
     */
    plan?: string;
}

/**
 * What some servers learn by pooling their shares and queries.
 */
export interface Audit {
    /**
     * The independent linear relations among the files' symbols that the shares give away.
     */
    dataSymbolsLearned: number;
    /**
     * M·L·K, the symbols in all the files.
     */
    dataSymbols: number;
    /**
     * The candidates that could have led to the queries, counted from 1.
     */
    consistentThetas: number[];
    /**
     * The M × L × K files, if the shares determine them.
     */
    files: number[][][] | null;
}

/**
 * What the user asks of one server in one round: q_n^s of (21).
 */
export interface Query {
    /**
     * From 1 to N.
     */
    server: number;
    /**
     * From 1 to S.
     */
    round: number;
    /**
     * L × F: each row's function, in the plan's basis.
     */
    weights: number[][];
    /**
     * A mark of the plan that it was made under. Without one, any plan of its shape accepts it.
     */
    plan?: string;
}

/**
 * What the user makes of all the answers.
 */
export interface Recovered {
    /**
     * L × K values, with none in the columns of a round that could not be decoded.
     */
    result: (number | null)[][];
    /**
     * For each round, the servers whose answers disagree with ζ. A failed round names none.
     */
    liars: number[][];
}

/**
 * What the user makes of one round's answers.
 */
export interface Recovery {
    /**
     * ζ, lowest coefficient first, with no trailing zeros.
     */
    coefficients: number[];
    /**
     * The servers whose answers disagree with ζ.
     */
    liars: number[];
    /**
     * The round's results: L rows of Δ.
     */
    values: number[][];
}


/**
 * @internal
 */
export class _Stage {
    free(): void;
    [Symbol.dispose](): void;
    attack(attack: object, focus: Focus): Finding;
    constructor(scenario: Scenario, progress: (done: number) => void);
    overview(): Overview;
    view(faults: Fault[], focus: Focus): View;
}

/**
 * @internal
 */
export function _advise(scenario: Scenario, target: number): Advice;

/**
 * @internal
 */
export function _budget(scenario: Scenario): Budget;

/**
 * @internal
 */
export function _census(scenario: Scenario, target: 'data' | 'function' | 'user', servers: number[]): Census;

/**
 * @internal Throws what a stage would, without running anything; fills in the defaults.
 */
export function _check(scenario: unknown): Scenario;

/**
 * @internal `bytes` are for the marks, then for the watched server's share and answers.
 */
export function _compute(scenario: Scenario, task: object, columns: Float64Array[], values: Float64Array, bytes: Uint8Array[], goes_on: (done: number) => boolean): Computed | null;

/**
 * @internal
 */
export function _deal(_class: { heads: number, word: string, seed: string, liars: number, scenario?: Scenario }): Deal;

/**
 * @internal
 */
export function _grownField(scenario: Scenario, least: number): number | undefined;

/**
 * @internal
 */
export function _limits(): Limits;

/**
 * @internal Whether the answer is right, and what it implies.
 */
export function _mark(seed: string, kind: string, answer: number[]): Marked;

/**
 * @internal
 */
export function _nextField(from: number, by: number): number | undefined;

/**
 * @internal The secret counts from 1.
 */
export function _pool(scenario: Scenario, servers: number[], secret: number): Pooled;

/**
 * @internal
 */
export function _pose(seed: string, kind: string): Posed;

/**
 * @internal
 */
export function _predict(dots: object): Prediction;

/**
 * @internal
 */
export function _race(rival: Exclude<SchemeId, 'sppc'>, scenario: Scenario): Race;

/**
 * @internal
 */
export function _refit(scenario: Scenario): Scenario;

/**
 * @internal
 */
export function _start(): void;

/**
 * @internal
 */
export function _story(handles: object): SceneNumbers;

/**
 * @internal The round counts from 1.
 */
export function _tally(plan: Plan, round: number, typed: (number | null)[]): Tally;

/**
 * @internal `run`, as JSON.
 */
export function _transcript(scenario: Scenario, progress: (done: number) => void): string;

/**
 * @internal
 */
export function _understand(written: { formula: string, names: string[], noun: string }): Understood;

/**
 * @internal
 */
export function _work(scenario: Scenario): number;

/**
 * One server's answer. All servers have the same `key`, and the user must not. A key serves one
 * retrieval, and this call keeps no record: the caller must answer each round only once.
 */
export function answer(plan: Plan, share: Share, query: Query, key: string): Answer;

/**
 * The user's S × N queries for candidate `theta`. A seed serves one retrieval; by default a fresh
 * one is drawn.
 */
export function ask(plan: Plan, theta: number, seed?: string): Query[][];

/**
 * What these servers learn by pooling their shares and queries.
 */
export function audit(scenario: Scenario, servers: number[]): Audit;

/**
 * The costs of this scheme and of earlier ones, by the paper's formulas.
 */
export function compare(scenario: Scenario): Comparison[];

/**
 * Decodes a Reed–Solomon word with errors and erasures; `null` if no codeword is within reach.
 */
export function decode(word: Word): Decoded | null;

/**
 * A scenario's public part. θ, the seed, the files and the faults play no part in it.
 */
export function plan(scenario: Omit<Scenario, 'theta'> & { theta?: number }): Plan;

/**
 * The files, from the first K + X shares that are not `null`.
 */
export function rebuild(scenario: Scenario, shares: (number[][] | null)[]): number[][][];

/**
 * The result, from the answers of all rounds in any order. A missing answer is silence, and so is
 * one whose value is no field element. Answers that were made under another plan are refused.
 */
export function recover(plan: Plan, answers: (Answer | null | undefined)[]): Recovered;

/**
 * Runs the whole protocol.
 */
export function run(scenario: Scenario): Transcript;

/**
 * Runs the protocol on M columns of one length, which take the place of the scenario's files.
 */
export function runBulk(scenario: Scenario, columns: Uint32Array[]): BulkRun;

/**
 * Runs the paper's scheme, or a reconstruction of an earlier one, and counts its costs.
 */
export function runScheme(id: SchemeId, scenario: Scenario): SchemeRun;

/**
 * The owner's part: the N shares of M × L × K files. A seed serves one set of files; by default a
 * fresh one is drawn.
 */
export function store(plan: Plan, files: number[][][], seed?: string): Share[];

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg__stage_free: (a: number, b: number) => void;
    readonly _advise: (a: any, b: number) => [number, number, number];
    readonly _budget: (a: any) => [number, number, number];
    readonly _census: (a: any, b: any, c: any) => [number, number, number];
    readonly _check: (a: any) => [number, number, number];
    readonly _compute: (a: any, b: any, c: any, d: any, e: any, f: any) => [number, number, number];
    readonly _deal: (a: any) => [number, number, number];
    readonly _grownField: (a: any, b: number) => number;
    readonly _limits: () => [number, number, number];
    readonly _mark: (a: any, b: any, c: any) => [number, number, number];
    readonly _nextField: (a: number, b: number) => number;
    readonly _pool: (a: any, b: any, c: number) => [number, number, number];
    readonly _pose: (a: any, b: any) => [number, number, number];
    readonly _predict: (a: any) => [number, number, number];
    readonly _race: (a: any, b: any) => [number, number, number];
    readonly _refit: (a: any) => [number, number, number];
    readonly _stage_attack: (a: number, b: any, c: any) => [number, number, number];
    readonly _stage_new: (a: any, b: any) => [number, number, number];
    readonly _stage_overview: (a: number) => [number, number, number];
    readonly _stage_view: (a: number, b: any, c: any) => [number, number, number];
    readonly _start: () => void;
    readonly _story: (a: any) => [number, number, number];
    readonly _tally: (a: any, b: number, c: any) => [number, number, number];
    readonly _transcript: (a: any, b: any) => [number, number, number, number];
    readonly _understand: (a: any) => [number, number, number];
    readonly _work: (a: any) => [number, number, number];
    readonly answer: (a: any, b: any, c: any, d: any) => [number, number, number];
    readonly ask: (a: any, b: any, c: any) => [number, number, number];
    readonly audit: (a: any, b: any) => [number, number, number];
    readonly compare: (a: any) => [number, number, number];
    readonly decode: (a: any) => [number, number, number];
    readonly plan: (a: any) => [number, number, number];
    readonly rebuild: (a: any, b: any) => [number, number, number];
    readonly recover: (a: any, b: any) => [number, number, number];
    readonly run: (a: any) => [number, number, number];
    readonly runBulk: (a: any, b: any) => [number, number, number];
    readonly runScheme: (a: any, b: any) => [number, number, number];
    readonly store: (a: any, b: any, c: any) => [number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
