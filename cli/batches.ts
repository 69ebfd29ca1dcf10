// Gathers a burst of items, so that 300 answers reach the lecturer's page as one message and are decoded once.

/** A batch goes when no item has come for this long. */
const LULL_MS = 4;
/** If no lull comes, a batch still goes this often, so that the projector keeps moving. */
const LONGEST_WAIT_MS = 100;

/** Gives the function that adds an item. */
export function inBatches<Item>(send: (batch: Item[]) => void): (item: Item) => void {
  const batch: Item[] = [];
  let [firstAt, lull]: [number, NodeJS.Timeout?] = [0];
  const flush = () => send(batch.splice(0));
  return (item) => {
    if (batch.push(item) === 1) firstAt = performance.now();
    clearTimeout(lull);
    if (performance.now() - firstAt > LONGEST_WAIT_MS) flush();
    else lull = setTimeout(flush, LULL_MS);
  };
}
