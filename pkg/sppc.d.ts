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
