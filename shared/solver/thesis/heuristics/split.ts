/**
 * The cheapest way to cut a sequence into consecutive pieces, as a shortest path through the cuts.
 * `piecesFrom` offers the size and cost of each piece that may start at a position.
 */
export function cheapestSplit(
  length: number,
  piecesFrom: (start: number, offer: (size: number, cost: number) => void) => void,
): { cost: number; pieces: { start: number; size: number }[] } {
  const costTo = new Float64Array(length + 1).fill(Infinity, 1);
  const lastCut = new Int32Array(length + 1);
  for (let start = 0; start < length; start++) {
    piecesFrom(start, (size, cost) => {
      if (start + size > length || costTo[start] + cost >= costTo[start + size]) return;
      costTo[start + size] = costTo[start] + cost;
      lastCut[start + size] = start;
    });
  }
  const pieces = [];
  for (let end = length; end > 0; end = lastCut[end])
    pieces.push({ start: lastCut[end], size: end - lastCut[end] });
  return { cost: costTo[length], pieces: pieces.reverse() };
}
