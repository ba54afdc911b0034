import type { Bounds } from '../../geometry/geo';
import { pointAt, toLines } from '../lines';
import type { Extract, OsmRelation } from '../osm/extract';
import { UNITS_PER_DEGREE } from '../osm/handler';
import type { Tags } from '../osm/handler';
import { SCENERY_KINDS } from '../road-map';
import type { Scenery, SceneryKind, Segments } from '../road-map';
import { seaWithin } from './sea';
import type { Corner, SeaBounds } from './sea';

const TAGS_OF_KIND: Record<Exclude<SceneryKind, 'building'>, Record<string, string[]>> = {
  green: {
    leisure: ['park', 'golf_course', 'pitch', 'nature_reserve'],
    landuse: ['forest', 'grass', 'recreation_ground', 'village_green', 'cemetery', 'allotments'],
    natural: ['wood'],
  },
  water: { natural: ['water'], waterway: ['riverbank', 'dock'], landuse: ['reservoir', 'basin'] },
  river: { waterway: ['river', 'canal'] },
  railway: { railway: ['rail'] },
  walk: { highway: ['pedestrian'] },
};
const KIND_OF_TAG = SCENERY_KINDS.flatMap((kind) =>
  kind === 'building'
    ? []
    : Object.entries(TAGS_OF_KIND[kind]).map(([key, values]) => ({ kind, key, values })),
);
/** So many points on roads are checked for being on dry land. */
const DRY_SAMPLES = 200;
const TOWNS = ['city', 'town'];
const DISTRICTS = ['suburb', 'village', 'quarter'];

function isArea(kind: SceneryKind): boolean {
  return kind === 'green' || kind === 'water' || kind === 'building';
}

/** What helps a reader to find their place on the map, and plays no part in routing. */
export function buildScenery(extract: Extract, { points }: Segments, bounds: Bounds): Scenery {
  const features: { kind: SceneryKind; lines: number[][] }[] = [];
  const add = (kind: SceneryKind, outlines: number[][]): void => {
    const whole = isArea(kind) ? outlines.filter((ids) => ids[0] === ids.at(-1)) : outlines;
    const lines = whole.flatMap((ids) => {
      const runs = extract.runsOf(ids);
      // An area that the extract cuts is closed straight across the gap.
      return isArea(kind) && runs.length > 0 ? [runs.flat()] : runs;
    });
    if (lines.length > 0) features.push({ kind, lines });
  };
  for (const { nodeIds, tags } of extract.ways.values()) {
    const kind = kindOf(tags);
    if (kind) add(kind, [nodeIds]);
  }
  for (const relation of extract.relations) {
    const kind = kindOf(relation.tags);
    if (kind && isArea(kind)) add(kind, joinEndToEnd(waysOf(relation, extract), true));
  }

  const coasts = joinEndToEnd(
    [...extract.ways.values()]
      .filter(({ tags }) => tags.get('natural') === 'coastline')
      .map(({ nodeIds }) => nodeIds),
    false,
  ).flatMap((ids) => extract.runsOf(ids));
  const cornerOf = (from: ArrayLike<number>, point: number): Corner => [
    from[2 * point],
    from[2 * point + 1],
  ];
  const sea = seaWithin(
    bounds.map((degrees) => Math.round(degrees * UNITS_PER_DEGREE)) as SeaBounds,
    coasts.map((nodes) => nodes.map((node) => cornerOf(extract.points, node))),
    Array.from({ length: DRY_SAMPLES }, (_, at) =>
      cornerOf(points, Math.floor((at * points.length) / 2 / DRY_SAMPLES)),
    ),
  );
  // The sea's corners become nodes of the extract, like those of any other feature.
  if (sea.length > 0)
    features.push({
      kind: 'water',
      lines: sea.map((ring) => ring.map((corner) => extract.points.push(...corner) / 2 - 1)),
    });
  else if (coasts.length > 0) features.push({ kind: 'river', lines: coasts });

  const rankOf = ({ kind }: { kind: SceneryKind }): number => SCENERY_KINDS.indexOf(kind);
  features.sort((a, b) => rankOf(a) - rankOf(b));
  const firstLine = new Int32Array(features.length + 1);
  features.forEach(({ lines }, at) => (firstLine[at + 1] = firstLine[at] + lines.length));
  return {
    ...toLines(
      features.flatMap(({ lines }) => lines),
      extract.points,
    ),
    firstLine,
    firstOfKind: new Int32Array(SCENERY_KINDS.length + 1).map(
      (_, rank) => features.findLastIndex((feature) => rankOf(feature) < rank) + 1,
    ),
    places: [...extract.nodeTags].flatMap(([node, tags]) => {
      const [name, place = ''] = [tags.get('name'), tags.get('place')];
      if (!name || ![...TOWNS, ...DISTRICTS].includes(place)) return [];
      return [{ name, at: pointAt(extract.points, node), isTown: TOWNS.includes(place) }];
    }),
  };
}

function kindOf(tags: Tags): SceneryKind | undefined {
  if ((tags.get('building') ?? 'no') !== 'no') return 'building';
  if (tags.has('tunnel') || (tags.has('highway') && tags.has('area')) || tags.has('service'))
    return undefined;
  return KIND_OF_TAG.find(({ key, values }) => values.includes(tags.get(key) ?? ''))?.kind;
}

function waysOf({ members }: OsmRelation, extract: Extract): number[][] {
  return members.flatMap(({ type, id }) => {
    const way = type === 'way' ? extract.ways.get(id) : undefined;
    return way ? [way.nodeIds] : [];
  });
}

function joinEndToEnd(loose: number[][], mayReverse: boolean): number[][] {
  const lines: number[][] = [];
  for (let line; (line = loose.pop()); lines.push(line)) {
    while (line[0] !== line.at(-1)) {
      const [start, end] = [line[0], line.at(-1)];
      const at = loose.findIndex(
        (ids) => ids[0] === end || ids.at(-1) === (mayReverse ? end : start),
      );
      if (at < 0) break;
      const [ids] = loose.splice(at, 1);
      if (ids[0] === end) line = line.concat(ids.slice(1));
      else line = mayReverse ? line.concat(ids.toReversed().slice(1)) : ids.concat(line.slice(1));
    }
  }
  return lines;
}
