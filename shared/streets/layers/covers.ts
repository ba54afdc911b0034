import { groupBy, sumBy } from '../../base/collections';
import { MAX_PROPERTIES } from '../../model/street-schema';
import type { Street, StreetSides } from '../../model/street-schema';
import { ROAD_CLASSES } from '../../roads/road-classes';
import type { Road, RoadMap } from '../../roads/road-map';
import { oneWayOf } from '../../roads/tags/access';
import { streetsOfClasses } from '../map-streets';
import type { LayerLine } from './layer-lines';

/** So many metres of a layer's line lie along a segment of the map. */
export interface Cover {
  line: LayerLine;
  segment: number;
  metres: number;
  isReversed: boolean;
  /** The line runs elsewhere, but stands for this segment too: the far half of a dual carriageway, or of a roundabout. */
  isImplied?: boolean;
}

/** A stretch of a line that lies on no road. */
export interface Stray {
  line: LayerLine;
  street: Street;
  metres: number;
}

const OTHER_SIDE: Partial<Record<StreetSides, StreetSides>> = { left: 'right', right: 'left' };

/** One street for each covered segment, and each stray. A line's properties are shared among its pieces by length. */
export function streetsOfCovers(map: RoadMap, covers: Cover[], strays: Stray[] = []): Street[] {
  const totalsM = new Map<LayerLine, number>();
  for (const { line, metres } of [...covers, ...strays])
    totalsM.set(line, (totalsM.get(line) ?? 0) + metres);
  const propertiesOn = (pieces: (Cover | Stray)[]): Pick<Street, 'properties'> => {
    if (pieces.every(({ line }) => line.details.properties === undefined)) return {};
    const properties = sumBy(
      pieces,
      ({ line, metres }) => ((line.details.properties ?? 0) * metres) / (totalsM.get(line) || 1),
    );
    return { properties: Math.min(Math.round(100 * properties) / 100, MAX_PROPERTIES) };
  };

  const roadOn = (segment: number): Road => map.roads[map.segments.road[segment]];
  const isHalf = (segment: number): boolean => oneWayOf(roadOn(segment).tags) !== 0;
  // One line that stands for both halves of a dual carriageway counts the lanes of both.
  const centreLines = new Set(
    covers
      .filter(({ isImplied, segment }) => isImplied && !roadOn(segment).isRoundabout)
      .map(({ line }) => line),
  );

  const all = streetsOfClasses(map, ROAD_CLASSES);
  const matched = [...groupBy(covers, ({ segment }) => segment)].map(([segment, own]): Street => {
    const rivals = rivalsAmong(own);
    const { line } = rivals[0];
    const sides = rivals.map(sidesAlong);
    const side = sides.includes('left') && sides.includes('right') ? 'each' : sides[0];
    const { name, ref } = roadOn(segment);
    const { lanes } = line.details;
    return {
      ...all[segment],
      ...line.details,
      ...propertiesOn(own),
      ...(side && { sides: side }),
      ...(lanes && centreLines.has(line) && isHalf(segment) && { lanes: Math.ceil(lanes / 2) }),
      ...(!name && !ref && line.name && { name: line.name }),
    };
  });
  return [
    ...matched,
    ...strays.map((stray) => ({
      ...stray.street,
      ...stray.line.details,
      ...propertiesOn([stray]),
    })),
  ];
}

/** The lines that cover enough of a segment to count: the most urgent first, and then the longest. */
function rivalsAmong(covers: Cover[]): Cover[] {
  const direct = covers.filter(({ isImplied }) => !isImplied);
  const sorted = (direct.length > 0 ? direct : covers).toSorted((a, b) => b.metres - a.metres);
  return sorted
    .filter(({ metres }) => 2 * metres >= sorted[0].metres)
    .sort((a, b) => (a.line.details.priority ?? 1) - (b.line.details.priority ?? 1));
}

function sidesAlong({ line: { details }, isReversed }: Cover): StreetSides | undefined {
  return details.sides && isReversed ? (OTHER_SIDE[details.sides] ?? details.sides) : details.sides;
}

/** The metres that lie on a road that is covered already. */
export function overlapM({ segments }: RoadMap, covers: Cover[]): number {
  const direct = covers.filter(({ isImplied }) => !isImplied);
  return sumBy(
    groupBy(direct, ({ segment }) => segment),
    ([segment, own]) => {
      const overM = sumBy(own, ({ metres }) => metres) - segments.lengthM[segment];
      // A line that is drawn a little astray is a little longer than its road.
      return 2 * overM > segments.lengthM[segment] ? overM : 0;
    },
  );
}
