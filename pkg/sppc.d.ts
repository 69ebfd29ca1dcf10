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

/** The wasm's address, a `Request` or `Response` for it, its bytes, or its compiled module. */
export type InitInput = string | SyncInitInput;

/** The wasm's bytes, or its compiled `WebAssembly.Module`. */
export type SyncInitInput = object;

export interface InitOutput {
    readonly memory: typeof globalThis extends { WebAssembly: { Memory: { prototype: infer Memory } } }
        ? Memory
        : { readonly buffer: ArrayBuffer; grow(pages: number): number };
}
