import { pointAt, toLines } from './lines';
import type { Extract, OsmRelation } from './osm/extract';
import type { Tags } from './osm/handler';
import { SCENERY_KINDS } from './road-map';
import type { Scenery, SceneryKind } from './road-map';

const TAGS_OF_KIND: Record<SceneryKind, Record<string, string[]>> = {
  green: {
    leisure: ['park', 'golf_course', 'pitch', 'nature_reserve'],
    landuse: ['forest', 'grass', 'recreation_ground', 'village_green', 'cemetery', 'allotments'],
    natural: ['wood'],
  },
  water: { natural: ['water'], waterway: ['riverbank', 'dock'], landuse: ['reservoir', 'basin'] },
  river: { waterway: ['river', 'canal'], natural: ['coastline'] },
  railway: { railway: ['rail'] },
};
const TOWNS = ['city', 'town'];
const DISTRICTS = ['suburb', 'village', 'quarter'];

export function isArea(kind: SceneryKind): boolean {
  return kind === 'green' || kind === 'water';
}

/** What helps a reader to find their place on the map, and plays no part in routing. */
export function buildScenery(extract: Extract): Scenery {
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
    if (kind && isArea(kind)) add(kind, joinRings(relation, extract));
  }

  const firstLine = new Int32Array(features.length + 1);
  features.forEach(({ lines }, at) => (firstLine[at + 1] = firstLine[at] + lines.length));
  return {
    ...toLines(
      features.flatMap(({ lines }) => lines),
      extract.points,
    ),
    firstLine,
    kind: Uint8Array.from(features, ({ kind }) => SCENERY_KINDS.indexOf(kind)),
    places: [...extract.nodeTags].flatMap(([node, tags]) => {
      const [name, place = ''] = [tags.get('name'), tags.get('place')];
      if (!name || ![...TOWNS, ...DISTRICTS].includes(place)) return [];
      return [{ name, at: pointAt(extract.points, node), isTown: TOWNS.includes(place) }];
    }),
  };
}

function kindOf(tags: Tags): SceneryKind | undefined {
  if (tags.has('tunnel') || tags.has('service')) return undefined;
  return SCENERY_KINDS.find((kind) =>
    Object.entries(TAGS_OF_KIND[kind]).some(([key, values]) =>
      values.includes(tags.get(key) ?? ''),
    ),
  );
}

/** Joins a multipolygon's ways end to end. */
function joinRings({ members }: OsmRelation, extract: Extract): number[][] {
  const loose = members.flatMap(({ type, id }) => {
    const way = type === 'way' ? extract.ways.get(id) : undefined;
    return way ? [way.nodeIds] : [];
  });
  const rings: number[][] = [];
  for (let ring; (ring = loose.pop()); rings.push(ring)) {
    while (ring[0] !== ring.at(-1)) {
      const end = ring.at(-1);
      const at = loose.findIndex((ids) => ids[0] === end || ids.at(-1) === end);
      if (at < 0) break;
      const [ids] = loose.splice(at, 1);
      ring = ring.concat((ids[0] === end ? ids : ids.toReversed()).slice(1));
    }
  }
  return rings;
}
