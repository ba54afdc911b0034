import { expect, test } from 'vitest';
import { sumBy } from '../../../shared/base/collections';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { RoadGraph } from '../../../shared/roads/routing/road-graph';
import { CAR, USUAL_RULES } from '../../../shared/roads/vehicle';
import { Random } from '../../../shared/solver/model/random';
import { leastDeadRunningM } from '../../../shared/streets/bounds/postman-bound';
import { bytes } from '../../support/instances.js';
import { at, SQUARE, town } from '../../support/towns.js';

const graphOf = (map) => new RoadGraph(map, CAR, USUAL_RULES);
const everySegment = ({ map }) =>
  [...map.segments.road.keys()].map((segment) => ({ segment, edge: null }));

function randomTown(random, oneWayShare) {
  const place = (step) => 200 * step + random.below(120);
  const nodes = Object.fromEntries(
    [...'ABCDEFGHI'].map((letter, index) => [letter, [place(index % 3), place((index / 3) | 0)]]),
  );
  const ways = 'AB BC DE EF GH HI AD DG BE EH CF FI'.split(' ').map((letters) => {
    const oneway = random.fraction() < oneWayShare ? ['yes', '-1'][random.below(2)] : undefined;
    return [letters, { oneway }];
  });
  return graphOf(town({ ...nodes, J: [-200, 0] }, [...ways, ['AJ']]));
}

/** Tries every direction for each pass, and every way of joining their ends to their starts. */
function bruteForceM(graph, passes) {
  const { startJunction, lengthM } = graph.map.segments;
  const junctions = [...new Set(startJunction)];
  const far = [];
  for (const a of junctions) (far[a] = Array(Math.max(...junctions) + 1).fill(Infinity))[a] = 0;
  startJunction.forEach((from, edge) => {
    if (graph.isOpen(edge)) far[from][startJunction[edge ^ 1]] = lengthM[edge >> 1];
  });
  for (const via of junctions)
    for (const a of junctions)
      for (const b of junctions) far[a][b] = Math.min(far[a][b], far[a][via] + far[via][b]);
  const join = ([edge, ...rest], nexts) =>
    edge === undefined
      ? 0
      : Math.min(
          ...nexts.map(
            (next, index) =>
              far[startJunction[edge ^ 1]][startJunction[next]] +
              join(rest, nexts.toSpliced(index, 1)),
          ),
        );
  const direct = ([pass, ...rest], edges) => {
    if (!pass) return join(edges, edges);
    const ways = pass.edge === null ? [2 * pass.segment, 2 * pass.segment + 1] : [pass.edge];
    return Math.min(
      ...ways.filter((edge) => graph.isOpen(edge)).map((edge) => direct(rest, [...edges, edge])),
    );
  };
  return direct(passes, []);
}

test('a dead end is driven twice, unless it is served twice', () => {
  const graph = graphOf(town({ ...SQUARE, E: [1500, 0] }, [['ABCDA'], ['BE']]));
  const passes = everySegment(graph);
  expect(leastDeadRunningM(graph, passes)).toBeCloseTo(500, 0);
  expect(leastDeadRunningM(graph, [...passes, passes.at(-1)])).toBe(0);
  expect(leastDeadRunningM(graph, [])).toBe(0);
});

test.each([
  ['is exact on two-way roads', 0, 0, true],
  ['is exact when every direction is forced', 0.2, 1, true],
  ['is never above the truth on a mixture', 0.3, 0.3, false],
])('the bound %s', (_, oneWayShare, forcedShare, isExact) => {
  const random = new Random(1);
  let [bounds, truths] = [0, 0];
  for (let trial = 0; trial < 60; trial++) {
    const graph = randomTown(random, oneWayShare);
    const open = [...graph.access.keys()].filter((edge) => graph.isOpen(edge));
    const passes = Array.from({ length: 1 + random.below(5) }, () => {
      const edge = open[random.below(open.length)];
      return { segment: edge >> 1, edge: random.fraction() < forcedShare ? edge : null };
    });
    const [bound, truth] = [leastDeadRunningM(graph, passes), bruteForceM(graph, passes)];
    if (truth === Infinity) continue;
    expect(bound).toBeLessThanOrEqual(truth + 1e-6);
    if (isExact) expect(bound).toBeGreaterThan(truth - 0.5);
    [bounds, truths] = [bounds + bound, truths + truth];
  }
  expect(bounds / truths).toBeGreaterThan(0.95);
});

test('it stays a bound, and a close one, where odd junctions are matched area by area', () => {
  // A ladder's rungs are its shortest roads, and each inner one joins two odd junctions.
  const RUNGS = 500;
  const nodes = Array.from({ length: 2 * RUNGS }, (_, index) => {
    const { lat, lon } = at(100 * (index >> 1), 60 * (index % 2));
    return `<node id="${index + 1}" lat="${lat}" lon="${lon}"/>`;
  });
  const pairs = nodes.flatMap((_, index) => [
    ...(index % 2 === 0 ? [[index, index + 1]] : []),
    ...(index + 2 < nodes.length ? [[index, index + 2]] : []),
  ]);
  const ways = pairs.map(
    ([a, b], index) =>
      `<way id="${index + 1}"><nd ref="${a + 1}"/><nd ref="${b + 1}"/><tag k="highway" v="residential"/></way>`,
  );
  const xml = `<osm version="0.6">${nodes.join('')}${ways.join('')}</osm>`;
  const graph = graphOf(readRoadMap('ladder.osm', bytes(xml)));
  const rungs = [...graph.map.segments.lengthM].filter((metres) => metres < 70);
  const truth = sumBy(rungs.slice(0, RUNGS - 2), (metres) => metres);
  const bound = leastDeadRunningM(graph, everySegment(graph));
  expect(bound).toBeLessThanOrEqual(truth + 1);
  expect(bound).toBeGreaterThan(0.98 * truth);
});
