/* tslint:disable */
/* eslint-disable */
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
     * What the focused server added to its honest answer.
     */
    offset: number | null;
    euclid: EuclidRow[];
    repair: Repair | null;
}

/**
 * @internal A polynomial given by its values at nodes.
 */
export interface Curve {
    nodes: number[];
    values: number[];
    degree: number | null;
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
export interface Sketch {
    degree: number | null;
    leading: number[];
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
}

/**
 * @internal A row of the Euclidean algorithm in Gao's decoder.
 */
export interface EuclidRow {
    quotient: Sketch;
    remainder: Sketch;
    multiplier: Sketch;
}

/**
 * @internal How N is spent, even where it does not suffice.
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
     * Roughly the multiplications that the run takes.
     */
    work: number;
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
 * @internal Two public points that must differ and do not.
 */
export interface Clash {
    property: number;
    places: [Place, Place];
}

/**
 * @internal What follows from a decoded ζ.
 */
export interface Repair {
    coefficients: number[];
    /**
     * ζ at each α.
     */
    repaired: number[];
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
 * How a server misbehaves.
 */
export type FaultKind = "byzantine" | "silent";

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
    constructor(scenario: Scenario, progress: (done: number) => void);
    overview(): Overview;
    view(faults: Fault[], focus: Focus): View;
}

/**
 * @internal
 */
export function _budget(scenario: Scenario): Budget;

/**
 * @internal Throws what a stage would, without running anything; fills in the defaults.
 */
export function _check(scenario: unknown): Scenario;

/**
 * @internal
 */
export function _refit(scenario: Scenario): Scenario;

/**
 * Decodes a Reed–Solomon word with errors and erasures; `null` if no codeword is within reach.
 */
export function decode(word: Word): Decoded | null;

/**
 * The files, from the first K + X shares that are not `null`.
 */
export function rebuild(scenario: Scenario, shares: (number[][] | null)[]): number[][][];

/**
 * Runs the whole protocol.
 */
export function run(scenario: Scenario): Transcript;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg__stage_free: (a: number, b: number) => void;
    readonly _budget: (a: any) => [number, number, number];
    readonly _check: (a: any) => [number, number, number];
    readonly _refit: (a: any) => [number, number, number];
    readonly _stage_new: (a: any, b: any) => [number, number, number];
    readonly _stage_overview: (a: number) => [number, number, number];
    readonly _stage_view: (a: number, b: any, c: any) => [number, number, number];
    readonly decode: (a: any) => [number, number, number];
    readonly rebuild: (a: any, b: any) => [number, number, number];
    readonly run: (a: any) => [number, number, number];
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
