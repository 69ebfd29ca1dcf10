// Names the indexes by which a spot picks one number out of a list. Released links hold these
// indexes, so they must not change.

/** The polynomials whose degrees `degreesOf` lists. */
export const DEGREE = { storage: 1, query: 2, mask: 3, answer: 4, candidate: 5 } as const;

/** Theorem 2's costs. The index after each is the same cost as counted in the run. */
export const COST = { rate: 1, secrecyRate: 3, upload: 5, download: 7 } as const;

/** The answers that arrived in a round, and the number that it takes to fix ζ. */
export const ANSWERS = { arrived: 1, needed: 2 } as const;

/** The two properties of the points that hold for one row, or one round, at a time. */
export const PROPERTY = { withinRow: 1, withinRound: 2 } as const;
