// Remembers the results of a costly function.

/**
 * Gives the earlier result again for arguments with the same JSON, so callers must not change it.
 * Beyond `kept` results, the oldest is forgotten.
 */
export function memoized<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
  kept = 100,
): (...args: Args) => Result {
  const known = new Map<string, Result>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!known.has(key)) known.set(key, work(...args));
    if (known.size > kept) known.delete(known.keys().next().value as string);
    return known.get(key) as Result;
  };
}
