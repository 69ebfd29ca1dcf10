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
export interface Closeup {
    focus: Focus;
    rounds: Summary[];
    result: (number | null)[][];
    costs: Costs;
    storage: Interpolant;
    /**
     * The focused coordinate of ρ.
     */
    query: Interpolant;
    mask: Interpolant;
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
     * The scenario that was dealt, with its files and without faults.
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
export interface HeistRequest {
    switch: Switch;
    /**
     * The reader's own points, which only `Switch::Points` reads.
     */
    alpha: number[];
    beta: number[][];
    /**
     * The server that attacks, where the reader may choose it. Unless there is such a server, the
     * last one attacks, since the first few hold only noise.
     */
    attacker: number;
    /**
     * The stolen value whose symbols are plotted, counted from 1. If there is no such value, it is
     * the first that comes out right in one run and wrong in the other.
     */
    shown: number;
}

/**
 * @internal
 */
export interface Inversion {
    determinant: number;
    /**
     * The top left corner of the inverse.
     */
    inverse: number[][];
    /**
     * How each of the other secrets would give the same view.
     */
    others: OtherSecret[];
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
    cells: MapCell[];
    /**
     * For each count of silent servers, the faults of the fewest coordinated liars who fool the
     * decoder. Empty for other strategies.
     */
    fewest: (Fault[] | null)[];
}

/**
 * @internal
 */
export interface MapCell {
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
export interface OtherSecret {
    secretPart: number[];
    noise: number[];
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
export interface Race {
    /**
     * Why it is not run in the scenario itself, and what differs.
     */
    moved: [string, string] | null;
    /**
     * The setting of the race, which is the nearest one in which both schemes can run.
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
     * The number of answers that fix ζ.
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
     * The spare answers that confirm ζ: those beyond `enough`, less two for each slip.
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
     * μ of (46) at each server in the focused round: the true answers before any mask.
     */
    mu: number[];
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
export interface WorkedStep {
    addends: Weighted[];
    value: number | null;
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
     * The answer that the student calls out, which has the card's lie added.
     */
    called: number;
}

/**
 * @internal A combination of the rows in which the noise cancels.
 */
export interface Cancellation {
    /**
     * A multiple of each row, of which the first that is not zero is 1. Only one row beyond the
     * square is needed, so any later ones get 0.
     */
    combination: number[];
    /**
     * What the combination multiplies each symbol of the secret by.
     */
    leaves: number[];
    /**
     * The same combination of what the coalition sees.
     */
    value: number;
}

/**
 * @internal A formula as it was read, so that the page can show it back.
 */
export interface Understood {
    /**
     * The columns that it uses, counted from 0, in the order in which they first occur.
     */
    used: number[];
    parts: Part[];
}

/**
 * @internal A formula over named columns, as the user wrote it.
 */
export interface Written {
    formula: string;
    names: string[];
    /**
     * What a message calls the things that have these names, such as "column" or "picture".
     */
    noun: string;
}

/**
 * @internal A fraction as the page draws and prints it.
 */
export interface Exact {
    /**
     * The nearest float, for drawing.
     */
    value: number;
    /**
     * A decimal if four places are enough, and otherwise a fraction.
     */
    text: string;
}

/**
 * @internal A fraction as the page gives it. A plain number means the decimal that it prints as, so
 * 0.1 is exactly a tenth.
 */
export type Rational = number | { over: number; under: number } | Exact;

/**
 * @internal A number that a recipe reads.
 */
export type Seen = { kind: "share"; server: number; file: number; row: number } | { kind: "query"; server: number; round: number; row: number; coordinate: number } | { kind: "answer"; server: number; round: number } | { kind: "result"; row: number; column: number } | { kind: "step"; step: number } | { kind: "one" };

/**
 * @internal A patient's record of one visit, and the point β at which it is stored.
 */
export interface Visit {
    point: Rational;
    record: PerFile;
}

/**
 * @internal A polynomial given by its values at nodes.
 */
export interface Interpolant {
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
 * @internal A polynomial, with its exact values on an axis.
 */
export interface Curve {
    /**
     * The coefficients as floats, lowest first. They only draw the stroke.
     */
    coefficients: number[];
    /**
     * The value at each server.
     */
    dots: Exact[];
    /**
     * The value at each patient.
     */
    ends: Exact[];
}

/**
 * @internal A public point's name, counted from 1.
 */
export type PointName = { kind: "alpha"; server: number } | { kind: "beta"; row: number; column: number };

/**
 * @internal A recipe, followed in one run.
 */
export interface Loot {
    steps: WorkedStep[];
    divisor: number | null;
    equations: Equation[];
    claim: Claim;
    /**
     * The value of the last step. There is none if the decoder fails.
     */
    value: number | null;
    truth: number;
}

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
 * @internal A round, row, file, server and coordinate of the query, each counted from 1.
 */
export interface Focus {
    round: number;
    row: number;
    file: number;
    server: number;
    coordinate: number;
}

/**
 * @internal A row of both files, with the random numbers that hide it and its query.
 */
export interface Patient {
    visits: Visit[];
    /**
     * The noisy server's shares, which fix the storage curves. Without them X = 0.
     */
    noise?: PerFile | null;
    /**
     * The weights sent to the noisy server, which fix the query curves. Without them T = 0.
     */
    weights?: PerQuestion | null;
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
 * @internal A server whose answers are to be shown, with its share of one file. Both count from 1.
 */
export interface Watched {
    server: number;
    file: number;
}

/**
 * @internal A weight times a symbol. A weight of −1 is given as a weight of 1 that is subtracted.
 */
export interface Weighted {
    weight: number;
    isSubtracted: boolean;
    symbol: Seen;
    value: number | null;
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
     * A sentence on what follows from the answer, in the page's markup.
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
     * The servers through whose values the implied polynomial was drawn.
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
 * @internal An assumption that the page can drop. `Points` stands for whichever of P1 to P4 the
 * reader's own points break.
 */
export type Switch = "fresh-storage-noise" | "fresh-query-noise" | "p2" | "p4" | "mask" | "full-mask" | "fresh-mask" | "honest-user" | "blind-liars" | "points";

/**
 * @internal An exercise together with its run.
 */
export interface Posed {
    scenario: Scenario;
    exercise: Exercise;
}

/**
 * @internal An experiment on a run. Servers count from 1. `other` holds the symbols that the reader
 * typed in place of the true data, and may be empty. `proves` asks for Theorem 1's matrices too.
 */
export type Attack = { kind: "data"; servers: number[]; other: number[]; proves: boolean } | { kind: "function"; servers: number[]; proves: boolean } | { kind: "user"; other: number[] } | { kind: "random" } | { kind: "value"; value: number } | { kind: "coordinated" } | ({ kind: "heist" } & HeistRequest);

/**
 * @internal Dots in GF(q), of which the reader has chosen some.
 */
export interface Dots {
    q: number;
    points: number[];
    values: (number | null)[];
    /**
     * The dots that the polynomial goes through, counted from 1. Each must have a value.
     */
    chosen: number[];
}

/**
 * @internal Every polynomial of one round.
 */
export interface OrdinaryRun {
    axis: Axis;
    /**
     * The parameters, with no answer to spare for faults.
     */
    demands: Demands;
    /**
     * The number of answers that fix ζ.
     */
    dimension: number;
    /**
     * For each patient, the storage curves φ of the doses and of the days.
     */
    storage: [Curve, Curve][];
    /**
     * For each patient, the query ρ's weights for the sum and for the product.
     */
    weights: [Curve, Curve][];
    /**
     * Each patient's term of the answer (26).
     */
    parts: Curve[];
    /**
     * The sum of the parts.
     */
    unmasked: Curve;
    /**
     * The mask ψ.
     */
    mask: Curve;
    /**
     * The answer curve ζ.
     */
    answers: Curve;
}

/**
 * @internal Everything that fixes a round: the records, the question, and all the random numbers.
 */
export interface Clinic {
    servers: number;
    /**
     * The server at whose point the random numbers are set.
     */
    noisy: number;
    patients: Patient[];
    question: Question;
    /**
     * The round, counted from 1. It reads the visit with that number.
     */
    round: number;
    /**
     * Without a mask, the answers are not hidden from the user.
     */
    mask?: Masking | null;
}

/**
 * @internal Noise that goes with another secret, and what the two give each server.
 */
export interface Witness {
    noise: number[];
    atServers: number[];
}

/**
 * @internal One attack, made with the assumption kept and with it dropped. All counts from 1.
 */
export interface Heist {
    trick: Trick;
    /**
     * The servers that attack, or that the attack is about.
     */
    servers: number[];
    /**
     * The two points that the weakened run lets meet.
     */
    clash: Clash | null;
    offList: OffList | null;
    /**
     * The stolen value whose symbols are plotted.
     */
    shown: number;
    kept: Haul;
    dropped: Haul;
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
 * @internal One kind of symbol, as every server has it.
 */
export interface Series {
    /**
     * The symbol as server 1 has it.
     */
    of: Seen;
    /**
     * A silent server has none.
     */
    values: (number | null)[];
    /**
     * For answers, the mask in each.
     */
    masks: number[];
}

/**
 * @internal One number for each of the two candidates.
 */
export interface PerQuestion {
    sum: Rational;
    product: Rational;
}

/**
 * @internal One number for each of the two files.
 */
export interface PerFile {
    dose: Rational;
    days: Rational;
}

/**
 * @internal One polynomial's values at a coalition: `seen` = `secretPart` + `matrix` × `noise`.
 */
export interface Proof {
    /**
     * The server of each row, counted from 1. A coalition with fewer members than there are noise
     * symbols is filled up with others, which can only help it.
     */
    servers: number[];
    seen: number[];
    secretPart: number[];
    /**
     * The top left corner of the paper's C_ℓ or Fˢ.
     */
    matrix: number[][];
    noise: number[];
    /**
     * Given where the matrix is square.
     */
    inversion: Inversion | null;
    /**
     * Given where the matrix has more rows than columns.
     */
    cancellation: Cancellation | null;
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
     * What each round of the whole race paid for.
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
 * @internal One symbol of the files, and its multiple.
 */
export interface Multiple {
    coefficient: number;
    file: number;
    row: number;
    column: number;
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
 * @internal The candidates. They are also the basis in which queries are written.
 */
export type Question = "sum" | "product";

/**
 * @internal The function that a dishonest user asks for: one candidate minus another.
 */
export interface OffList {
    candidates: [number, number];
    terms: Term[];
    /**
     * If the function reads one file alone: that file, and for each stolen value the inputs that
     * would give it.
     */
    narrows: [number, number[][]] | null;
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
 * @internal The mask ψ is zero at each patient by (23), so G(K+X−1) + T more dots fix it.
 */
export type Masking = { through: [Rational, Rational][] } | { answering: [Rational, Rational][] };

/**
 * @internal The number of servers that each term of (11) takes.
 */
export interface Spent {
    n: number;
    results: number;
    coding: number;
    hiding: number;
    liars: number;
    silence: number;
    /**
     * The sum of the terms, counting at least one result.
     */
    needed: number;
}

/**
 * @internal The numbers of an exercise. A kind fills in those that its words and figure need.
 */
export interface Exercise {
    /**
     * The servers that the exercise is about.
     */
    servers: number[];
    /**
     * Points that are shown in place of the run's, and what is wrong with them.
     */
    broken: [Points, Clash] | null;
    /**
     * Lagrange weights, or the weights of the queries, as field elements.
     */
    weights: number[];
    /**
     * The same weights, each as a numerator and a denominator.
     */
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
 * @internal The outcome of a vote among the curves of ζ's degree.
 */
export interface Vote {
    /**
     * The curves that fit the most answers. There are none if too few answers came to fix one.
     */
    winners: Curve[];
    /**
     * Whether the spare answers can correct all that the winner misses (Lemma 2). There is then only
     * one winner, and the user accepts it.
     */
    isDecided: boolean;
}

/**
 * @internal The outcome of one experiment, under its name.
 */
export interface Finding {
    data: DataFinding | null;
    function: FunctionFinding | null;
    user: UserFinding | null;
    liars: LiarsFinding | null;
    proof: Proof | null;
    heist: Heist | null;
}

/**
 * @internal The parameters that appear in (11). They need not be feasible.
 */
export interface Demands {
    n: number;
    k: number;
    x: number;
    t: number;
    b: number;
    u: number;
    g: number;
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
 * @internal The points at which a curve's values are wanted. Server n stands at the point n.
 */
export interface Axis {
    servers: number;
    /**
     * The point of each patient.
     */
    patients: Exact[];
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
 * @internal The products of the numbers 1 to size − 1, row by row.
 */
export interface TimesTables {
    /**
     * The products on a clock of this size.
     */
    clock: number[][];
    /**
     * The products in the field of this size, if there is one. For a prime they are the clock's.
     */
    field: number[][] | null;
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
     * E, or 0 where N is too small.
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
    places: [PointName, PointName];
}

/**
 * @internal What a sum of answers comes to, with no mask in it.
 */
export interface Equation {
    sum: Multiple[];
    constant: number;
    /**
     * It also has multiples of the storage noise.
     */
    hasNoise: boolean;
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
     * The symbols beyond those that decoding needs.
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
     * Each answer minus the decoded ζ at its point.
     */
    distances: (number | null)[];
    /**
     * The monic error locator at each α.
     */
    locator: number[];
}

/**
 * @internal What follows from a scenario without running it.
 */
export interface Outline {
    /**
     * The field's size, which a scenario may leave to the default.
     */
    q: number;
    derived: Derived;
}

/**
 * @internal What is public about a column: its ends, as whole numbers with `places` decimals implied.
 */
export interface ColumnRange {
    least: number;
    most: number;
    places: number;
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
    /**
     * The symbols that it would take to download every file from these servers instead.
     */
    wholeDownload: number;
}

/**
 * @internal What the attack brings in from one run. A count is given only where it applies.
 */
export interface Haul {
    loot: Loot[];
    /**
     * What every server has of the kinds of symbol that the shown recipe reads.
     */
    series: Series[];
    alpha: number[];
    beta: number[][];
    faults: Fault[];
    /**
     * The independent relations among the files' symbols that the attacker learns, found by rank.
     */
    learned: number | null;
    /**
     * The candidates that fit the servers' queries.
     */
    thetas: number[] | null;
}

/**
 * @internal What the attacker does, or what goes wrong by itself.
 */
export type Trick = "subtractShares" | "subtractQueries" | "readPlainly" | "poolShares" | "sendShares" | "unmask" | "askOffList" | "pileUp" | "overwrite" | "loseSpare";

/**
 * @internal What the attacker takes the outcome of a recipe to be.
 */
export type Claim = { kind: "data"; sum: Multiple[] } | { kind: "wanted"; coordinate: number; round: number; row: number } | { kind: "result"; row: number; column: number } | { kind: "unmasked" };

/**
 * @internal What the attacker wants to learn.
 */
export type Target = "data" | "function" | "user";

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
     * The most values in a column of a bulk run.
     */
    values: number;
}

/**
 * @internal What the queries hide, which is as much as the limit on candidates allows.
 */
export type Secret = "polynomial" | "coefficients" | "factor";

/**
 * @internal What the real scheme sends and recovers in GF(q).
 */
export interface OnClock {
    /**
     * For each server, its shares of patient 1's dose and days, then of patient 2's, and so on.
     */
    shares: number[][];
    /**
     * For each server, its weights for the sum and the product, patient by patient.
     */
    weights: number[][];
    answers: number[];
    /**
     * The decoded result of each patient.
     */
    results: number[];
}

/**
 * @internal What the user can solve for. Relations are over the files' symbols, flat.
 */
export interface Solved {
    /**
     * The equations given by those answers that have no noise in them.
     */
    equations: Relation[];
    /**
     * What follows from the answers and not from the results.
     */
    extra: Relation[];
}

/**
 * @internal What to compute, and what to show of it.
 */
export interface Task {
    written: Written;
    /**
     * For each file, which of the formula's names it has, counted from 0.
     */
    files: number[];
    ranges: ColumnRange[];
    /**
     * A floor for the field, so that its size need not tell one function from another.
     */
    leastQ?: number;
    /**
     * If this is given, liars corrupt only the chunk that holds the value at this position.
     */
    liesAt?: number | null;
    watched?: Watched | null;
    /**
     * Whether to skip error correction, to show what the lies would do.
     */
    plain?: boolean;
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
 * Everything that determines a run: the parameters of the paper's Section II, the wanted function,
 * the seed and the faults.
 */
export interface Scenario {
    /**
     * The format's version: 1.
     */
    version: number;
    /**
     * N, the number of servers.
     */
    n: number;
    /**
     * K, the number of data symbols in a row of a file. A server stores one coded symbol for them.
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
     * M, the number of files.
     */
    m: number;
    /**
     * The functions that the user may ask for, as polynomials in x1 … xM. Their largest degree is
     * G.
     */
    candidates: string[];
    /**
     * θ, the candidate that the user wants, counted from 1.
     */
    theta: number;
    /**
     * The field's size. By default, the smallest prime that is large enough.
     */
    q?: number;
    /**
     * The text that determines all randomness. By default a fresh one is drawn, and the transcript
     * reports it.
     */
    seed?: string;
    /**
     * M files of L rows and K columns. By default, drawn from the seed.
     */
    files?: number[][][];
    /**
     * The public points α and β. By default, they are those of the paper's appendix.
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
    /**
     * What the files, rows and columns are called. By default, they go by their numbers.
     */
    names?: Names;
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
     * The sizes that follow from the parameters.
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
     * The M files, each with L rows of K values.
     */
    files: number[][][];
    /**
     * The noise of (14): X symbols for each of the L rows of each of the M files.
     */
    storageNoise: number[][][];
    /**
     * For each of the N servers, its share (16): L rows with a symbol of each of the M files.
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
     * It is `Failed` if any value failed to decode, and otherwise `Wrong` if any value is wrong.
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
     * The sizes that follow from the parameters.
     */
    derived: Derived;
    /**
     * κ, the number of chunks of L × K values into which each column was cut.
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
     * The M files, each with `rows` rows of K values.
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
     * How the result compares with the directly computed one.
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
     * The count of all the numbers in `queries`.
     */
    uploaded: number;
    /**
     * The count of all the numbers in `answers`.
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
     * For each of the N servers, its query (21): L rows of F weights.
     */
    queries: number[][][];
    /**
     * The G(K + X − 1) + T random symbols that fix the round's mask (22). It is empty with server
     * privacy off.
     */
    mask: number[];
    /**
     * What reached the user from each server; nothing from a silent one.
     */
    answers: (number | null)[];
    /**
     * What the user recovered, or nothing if decoding failed.
     */
    decoded: Recovery | null;
    /**
     * How the recovered values compare with the directly computed ones.
     */
    verdict: Verdict;
}

/**
 * One scheme's costs. If it does not apply, they are for the nearest setting where it does: the
 * same scenario without what it lacks. A complexity is what stands inside the paper's O(·).
 */
export interface Comparison {
    /**
     * The scheme that these costs belong to.
     */
    id: SchemeId;
    /**
     * Whether the scheme offers everything that the scenario asks for.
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
     * The number of query symbols. It is absent where the paper's formula is not positive.
     */
    upload: number | null;
    /**
     * The least size q of a field in which the scheme runs.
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
     * The server's number, from 1 to N.
     */
    server: number;
    /**
     * Whether the server lies or stays silent.
     */
    kind: FaultKind;
    /**
     * The round in which it does so, from 1 to S. By default, it does so in every round.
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
 * Something that the proof of Theorem 1 relies on. Each variant says what [`weaken`] does instead.
 *
 * It also parses from its id, such as `"fresh-mask"`.
 */
export type Assumption = "none" | "fresh-storage-noise" | "fresh-query-noise" | "p4" | "mask" | "full-mask" | "fresh-mask";

/**
 * The costs that Theorem 2 states, for one retrieval. A ratio is `[numerator, denominator]` in
 * lowest terms.
 *
 * The retrieval has S rounds, and each yields E results from N servers, of which U are silent. A
 * query has L rows of F symbols. The theorem's rate is E/(N − U), its upload S·N·L·F, and its
 * download S(N − U).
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
 * The public points of Section III-A, at which the scheme's polynomials are evaluated.
 *
 * They must have four properties. The β's of a row differ (P1), and so do the β's that one round
 * reads (P2). The α's differ (P3), and no α is a β that holds data (P4).
 */
export interface Points {
    /**
     * αₙ, the point of each of the N servers.
     */
    alpha: number[];
    /**
     * β_{ℓ,k}: for each of the L rows, K points for its data and then X for its noise.
     */
    beta: number[][];
}

/**
 * The rates by Theorem 2, as `[numerator, denominator]`, and the traffic as counted.
 */
export interface Metrics {
    /**
     * E/(N − U): a round's E results, over the answers that it downloads when U of the N servers
     * are silent.
     */
    rate: [number, number];
    /**
     * (G(K + X − 1) + T)/E: the servers' common random symbols for each result. It is 0 with
     * server privacy off.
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
 * The sizes that equations (11) to (13) derive from the parameters.
 *
 * Of the N servers, X may pool their shares, T may pool their queries, B may lie and U may stay
 * silent. A row of a file holds K values.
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
     * E = N − (G(K + X − 1) + T + 2B + U), the number of results that one round recovers.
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
 * What leaks from one run with an assumption dropped.
 */
export interface Leakage {
    /**
     * The independent linear relations among the files' symbols that the servers' shares give away.
     */
    dataSymbolsLearned: number;
    /**
     * The candidates that could have led to the servers' queries, counted from 1.
     */
    consistentThetas: number[];
    /**
     * The independent linear relations among the files' symbols that all N honest answers give the
     * user beyond the results. There is no such count when G > 1, since the answers are then not
     * linear in the files.
     */
    userRelationsLearned: number | null;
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
 * What server n stores: y_n of (16). For each row of each file, it holds the value of that row's
 * storage polynomial φ at the server's point αₙ.
 */
export interface Share {
    /**
     * The server's number n, from 1 to N.
     */
    server: number;
    /**
     * L rows, with a symbol of each of the M files.
     */
    symbols: number[][];
    /**
     * A mark of the plan that it was made under. Without one, any plan of its shape accepts it.
     */
    plan?: string;
}

/**
 * What some servers learn by pooling their shares and queries. By Theorem 1, up to X servers learn
 * no data symbol, and up to T servers cannot rule out any candidate.
 */
export interface Audit {
    /**
     * The independent linear relations among the files' symbols that the shares give away.
     */
    dataSymbolsLearned: number;
    /**
     * The number of symbols in all the files: M files of L rows and K columns.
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
 * What the user asks of server n in round s: q_n^s of (21). For each row i, it holds the function
 * ρᵢ(αₙ), which the server is to apply to its share of that row.
 */
export interface Query {
    /**
     * The server's number n, from 1 to N.
     */
    server: number;
    /**
     * The round's number s, from 1 to S.
     */
    round: number;
    /**
     * L rows of F weights. A row is one function, written in the plan's basis.
     */
    weights: number[][];
    /**
     * A mark of the plan that it was made under. Without one, any plan of its shape accepts it.
     */
    plan?: string;
}

/**
 * What the user makes of all the answers: the result V of (3), which is the wanted function of the
 * files at each position.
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
 * What the user makes of one round's answers, by (27) to (32). The honest answers are values of
 * one polynomial ζ, and the round's results are ζ's values at that round's points β.
 */
export interface Recovery {
    /**
     * The coefficients of ζ, lowest first, with no trailing zeros.
     */
    coefficients: number[];
    /**
     * The servers whose answers disagree with ζ.
     */
    liars: number[];
    /**
     * The round's results: Δ columns of each of the L rows.
     */
    values: number[][];
}

/**
 * Words for the data, which the page shows beside the paper's letters. They change no number.
 */
export interface Names {
    /**
     * The name of each file, such as "Dose". A file whose name is missing or empty goes by its
     * number. Names beyond the M files are kept, so that lowering M loses none.
     */
    files?: string[];
    /**
     * What one row is, such as "patient".
     */
    row?: string;
    /**
     * What one column is, such as "visit".
     */
    column?: string;
}


/**
 * @internal
 */
export class _Stage {
    free(): void;
    [Symbol.dispose](): void;
    attack(attack: Attack, focus: Focus): Finding;
    constructor(scenario: Scenario, progress: (done: number) => void);
    overview(): Overview;
    view(faults: Fault[], focus: Focus): Closeup;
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
export function _census(scenario: Scenario, target: Target, servers: number[]): Census;

/**
 * @internal Throws what a stage would, without running anything; fills in the defaults.
 */
export function _check(scenario: unknown): Scenario;

/**
 * @internal `bytes` are for the marks, then for the watched server's share and answers.
 */
export function _compute(scenario: Scenario, task: Task, columns: Float64Array[], values: Float64Array, bytes: Uint8Array[], goes_on: (done: number) => boolean): Computed | null;

/**
 * @internal The curve of least degree through these pairs of a point and a value.
 */
export function _curveThrough(axis: Axis, dots: (readonly [Rational, Rational])[]): Curve;

/**
 * @internal
 */
export function _deal(_class: { heads: number, word: string, seed: string, liars: number, scenario?: Scenario, isOnPhones?: boolean }): Deal;

/**
 * @internal
 */
export function _grownField(scenario: Scenario, least: number): number | undefined;

/**
 * @internal
 */
export function _heistWork(scenario: Scenario, _switch: Switch): number;

/**
 * @internal
 */
export function _limits(): Limits;

/**
 * @internal Whether the answer is right, and what it implies.
 */
export function _mark(seed: string, kind: string, answer: number[], is_homework?: boolean | null): Marked;

/**
 * @internal
 */
export function _nextField(from: number, by: number): number | undefined;

/**
 * @internal Runs the same round in the real scheme, with every number reduced modulo a prime.
 */
export function _onClock(clinic: Clinic, prime: number): OnClock;

/**
 * @internal
 */
export function _outline(scenario: Scenario): Outline;

/**
 * @internal The secret counts from 1.
 */
export function _pool(scenario: Scenario, servers: number[], secret: number): Pooled;

/**
 * @internal
 */
export function _pose(seed: string, kind: string, is_homework?: boolean | null): Posed;

/**
 * @internal
 */
export function _predict(dots: Dots): Prediction;

/**
 * @internal
 */
export function _race(rival: Exclude<SchemeId, 'sppc'>, scenario: Scenario): Race;

/**
 * @internal
 */
export function _refit(scenario: Scenario): Scenario;

/**
 * @internal Runs one round of the scheme over fractions.
 */
export function _runClinic(clinic: Clinic): OrdinaryRun;

/**
 * @internal Spends the servers by (11), on so many results a round or else on all that fit.
 */
export function _spend(demands: Demands, results?: number | null): Spent;

/**
 * @internal
 */
export function _start(): void;

/**
 * @internal Multiplies each pair of numbers exactly, and adds up the products.
 */
export function _sumOfProducts(pairs: [Rational, Rational][]): Exact;

/**
 * @internal The round counts from 1.
 */
export function _tally(plan: Plan, round: number, answers: (number | null)[]): Tally;

/**
 * @internal The times table of a clock, and that of the field of the same size.
 */
export function _timesTables(size: number): TimesTables;

/**
 * @internal The result of `run` as a file of JSON, which leaves a worker without being copied.
 */
export function _transcript(scenario: Scenario, progress: (done: number) => void): Blob;

/**
 * @internal
 */
export function _understand(written: Written): Understood;

/**
 * @internal Finds the curves that fit the most answers, where any `dimension` answers fix a curve.
 */
export function _vote(axis: Axis, sent: (Rational | null)[], dimension: number): Vote;

/**
 * @internal Winds so many points round a clock of this size.
 */
export function _wind(points: number, size: number): Winding;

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

/**
 * What these servers, and the user, learn when one of the scheme's assumptions is dropped.
 */
export function weaken(scenario: Scenario, assumption: Assumption, servers: number[]): Leakage;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg__stage_free: (a: number, b: number) => void;
    readonly _advise: (a: any, b: number) => [number, number, number];
    readonly _budget: (a: any) => [number, number, number];
    readonly _census: (a: any, b: any, c: number, d: number) => [number, number, number];
    readonly _check: (a: any) => [number, number, number];
    readonly _compute: (a: any, b: any, c: any, d: any, e: any, f: any) => [number, number, number];
    readonly _curveThrough: (a: any, b: any) => [number, number, number];
    readonly _deal: (a: any) => [number, number, number];
    readonly _grownField: (a: any, b: number) => number;
    readonly _heistWork: (a: any, b: any) => [number, number, number];
    readonly _limits: () => [number, number, number];
    readonly _mark: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => [number, number, number];
    readonly _nextField: (a: number, b: number) => number;
    readonly _onClock: (a: any, b: number) => [number, number, number];
    readonly _outline: (a: any) => [number, number, number];
    readonly _pool: (a: any, b: number, c: number, d: number) => [number, number, number];
    readonly _pose: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly _predict: (a: any) => [number, number, number];
    readonly _race: (a: any, b: any) => [number, number, number];
    readonly _refit: (a: any) => [number, number, number];
    readonly _runClinic: (a: any) => [number, number, number];
    readonly _spend: (a: any, b: number) => [number, number, number];
    readonly _stage_attack: (a: number, b: any, c: any) => [number, number, number];
    readonly _stage_new: (a: any, b: any) => [number, number, number];
    readonly _stage_overview: (a: number) => [number, number, number];
    readonly _stage_view: (a: number, b: any, c: any) => [number, number, number];
    readonly _start: () => void;
    readonly _sumOfProducts: (a: any) => [number, number, number];
    readonly _tally: (a: any, b: number, c: any) => [number, number, number];
    readonly _timesTables: (a: number) => [number, number, number];
    readonly _transcript: (a: any, b: any) => [number, number, number];
    readonly _understand: (a: any) => [number, number, number];
    readonly _vote: (a: any, b: any, c: number) => [number, number, number];
    readonly _wind: (a: number, b: number) => [number, number, number];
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
    readonly weaken: (a: any, b: any, c: any) => [number, number, number];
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
