import fc from 'fast-check';
import { expect, test } from 'vitest';
import { selectNearest } from '../../../shared/solver/model/neighbours';
import { NO_LIMIT } from '../../../shared/solver/model/problem';
import { costTable } from '../../../shared/solver/model/travel/tables';

const NODES = 12;

function floydWarshall(links) {
  const nodes = [...Array(NODES).keys()];
  const costs = nodes.map((a) => nodes.map((b) => (a === b ? 0 : NO_LIMIT)));
  for (const [from, to, cost] of links) costs[from][to] = Math.min(costs[from][to], cost);
  for (const via of nodes)
    for (const a of nodes)
      for (const b of nodes) costs[a][b] = Math.min(costs[a][b], costs[a][via] + costs[via][b]);
  return costs;
}

test('the hierarchy gives the cheapest paths, with loops, one-way links and islands', () => {
  const node = fc.nat(NODES - 1);
  const graphs = fc.array(fc.tuple(node, node, fc.nat(20)), { maxLength: 40, size: 'max' });
  const property = fc.property(
    graphs,
    fc.array(node),
    fc.array(node),
    (links, sources, targets) => {
      const [from, to, cost] = [0, 1, 2].map((field) =>
        Int32Array.from(links, (link) => link[field]),
      );
      const nodes = Int32Array.from(Array(NODES).keys());
      const source = {
        kind: 'graph',
        nodeCount: NODES,
        from,
        to,
        cost,
        enter: nodes,
        leave: nodes,
      };
      const table = costTable({ source }, Int32Array.from(sources), Int32Array.from(targets));
      const costs = floydWarshall(links);
      expect([...table]).toEqual(sources.flatMap((a) => targets.map((b) => costs[a][b])));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('the nearest are those that sorting puts first, with ties in order', () => {
  const property = fc.property(
    fc.array(fc.nat(30), { maxLength: 60, size: 'max' }),
    fc.nat(10),
    (distances, wanted) => {
      const nearest = new Int32Array(Math.min(wanted, distances.length));
      selectNearest(distances, nearest);
      const sorted = [...distances.keys()].sort((a, b) => distances[a] - distances[b]);
      expect([...nearest]).toEqual(sorted.slice(0, nearest.length));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
