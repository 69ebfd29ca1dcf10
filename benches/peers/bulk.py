"""The bulk run of the paper's example in NumPy. Prints the milliseconds of each repeat.

The sums fit floats exactly, so every product goes to BLAS. The peer is spared the search for the
liar and the weights, and draws its noise from NumPy's generator, which is not cryptographic.
"""

import sys
import time

import numpy as np

P, N, K, X, T, M, E, L, S, D = 65537, 21, 4, 2, 2, 2, 6, 3, 2, 12
LIAR, SILENT, BLOCK = 6, 14, 1024
ALPHA = list(range(E, E + N))
BETA = [[(2 * row + k) % E for k in range(K)] + ALPHA[:X] for row in range(L)]
rng = np.random.default_rng(1)


def weights(nodes: list[int], targets: list[int]) -> np.ndarray:
    def weight(own: int, x: int) -> int:
        product = 1
        for other in nodes:
            if other != own:
                product = product * (x - other) * pow(own - other, -1, P) % P
        return product

    return np.array([[weight(own, x) for own in nodes] for x in targets], dtype=float)


def reduced(values: np.ndarray) -> np.ndarray:
    """Several times faster than % on floats."""
    quotients = values / P
    np.floor(quotients, out=quotients)
    quotients *= P
    values -= quotients
    return values


def noise(*shape: int) -> np.ndarray:
    return rng.integers(0, P, shape, dtype=np.uint32).astype(float)


reads = [[beta for row in BETA for beta in row[2 * s : 2 * s + 2]] for s in range(S)]
trusted = [n for n in range(N) if n not in (LIAR, SILENT)]
encoders = np.array([weights(row, ALPHA) for row in BETA])
spreaders = [weights(read + ALPHA[:D], ALPHA)[:, E:] for read in reads]
readers = [weights([ALPHA[n] for n in trusted[:-1]], read + ALPHA[-1:]) for read in reads]
queries = np.empty((N, S, 3 * L))
for s, read in enumerate(reads):
    # The basis is x1*x2, x1^2 + x2 and x1 + x2, of which the first is wanted.
    at_nodes = np.vstack([np.zeros((E, 3 * L)), noise(T, 3 * L)])
    at_nodes[range(E), [point // 2 for point in range(E)]] = 1
    queries[:, s] = reduced(weights(read + ALPHA[:T], ALPHA) @ at_nodes)


def run_block(data: np.ndarray) -> np.ndarray:
    width = data.shape[1]
    symbols = np.concatenate([data.transpose(2, 3, 0, 1), noise(L, X, M, width)], axis=1)
    shares = reduced(encoders @ symbols.reshape(L, K + X, -1)).reshape(L, N, M, width)
    x1, x2 = shares.transpose(2, 1, 0, 3)
    basis = np.concatenate([reduced(x1 * x2), reduced(x1 * x1 + x2), x1 + x2], axis=1)
    sums = queries @ basis
    result = np.empty((width, L, K), dtype=np.uint32)
    for s in range(S):
        answers = reduced(sums[:, s] + spreaders[s] @ noise(D, width))
        answers[LIAR] = reduced(answers[LIAR] + noise(width))
        read = reduced(readers[s] @ answers[trusted[:-1]])
        assert np.array_equal(read[E], answers[-1])
        result[:, :, 2 * s : 2 * s + 2] = read[:E].T.reshape(width, L, 2)
    return result


def run(columns: np.ndarray) -> np.ndarray:
    length = columns.shape[1]
    chunks = np.pad(columns, ((0, 0), (0, -length % (L * K)))).reshape(M, -1, L, K)
    blocks = [run_block(chunks[:, i : i + BLOCK]) for i in range(0, chunks.shape[1], BLOCK)]
    return np.concatenate(blocks).ravel()[:length]


values, repeats = map(int, sys.argv[1:])
files = rng.integers(0, P, (M, values), dtype=np.uint32)
for _ in range(repeats):
    start = time.perf_counter()
    found = run(files)
    # runBulk passes this verdict too.
    assert np.array_equal(found, reduced(files[0].astype(float) * files[1]))
    print(1000 * (time.perf_counter() - start))
