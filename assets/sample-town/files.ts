import { Random } from '../../shared/solver/model/random';
import { COLUMNS, DISTRICTS, isBuiltUp, PARKS, placeOf, RIVER_ROW } from './layout';
import type { GridPoint } from './layout';
import { sampleStreets } from './streets';
import type { SampleWay } from './streets';

// The sample town as the files that a user would import, so that it is read by the same code as theirs.

const OWNERS =
  'Ash Bell Cole Dunn Finch Gray Holt Kemp Lowe Marsh Nash Pike Reed Shaw Vale West Yates'.split(
    ' ',
  );
const TRADES = 'Bakery Books Café Deli Florist Garage Grocers Hardware Inn Nursery Pharmacy'.split(
  ' ',
);
const WINDOWS = [',', ',', '08:00,12:00', ',', '07:00,10:00', ',', '10:00,14:00'];
const NOTES = ['', '', '', 'Use the side door', '', '', '', 'Ring ahead', ''];
const ORDER_COUNT = 54;

export function sampleMapXml(): string {
  const nodeIds = new Map<string, number>();
  const nodes: string[] = [];
  const tagsXml = (tags: Record<string, string>): string =>
    Object.entries(tags)
      .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
      .join('');
  const nodeAt = (spot: GridPoint, tags: Record<string, string> = {}): number => {
    const { lat, lon } = placeOf(spot);
    const position = `lat="${lat}" lon="${lon}"`;
    const id =
      nodeIds.get(position) ??
      nodes.push(`<node id="${nodes.length + 1}" ${position}>${tagsXml(tags)}</node>`);
    nodeIds.set(position, id);
    return id;
  };
  for (const [name, place, at] of DISTRICTS) nodeAt(at, { name, place });
  const ways = [...sampleStreets(), ...scenery()].map(({ spots, tags }, index) => {
    const refs = spots.map((spot) => `<nd ref="${nodeAt(spot)}"/>`).join('');
    return `<way id="${index + 1}">${refs}${tagsXml(tags)}</way>`;
  });
  return ['<osm version="0.6">', ...nodes, ...ways, '</osm>'].join('\n');
}

function scenery(): SampleWay[] {
  const area = (
    [west, south]: GridPoint,
    [east, north]: GridPoint,
    tags: SampleWay['tags'],
  ): SampleWay => {
    const corners: GridPoint[] = [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ];
    const spots = corners.slice(1).flatMap(([x, y], side) => {
      const [fromX, fromY] = corners[side];
      const steps = Math.ceil(4 * Math.hypot(x - fromX, y - fromY));
      return Array.from({ length: steps }, (_, step): GridPoint => [
        fromX + ((x - fromX) * step) / steps,
        fromY + ((y - fromY) * step) / steps,
      ]);
    });
    return { spots: [...spots, spots[0]], tags };
  };
  return [
    area([-30, RIVER_ROW + 0.25], [COLUMNS + 30, RIVER_ROW + 0.75], { natural: 'water' }),
    ...PARKS.map(([x, y]) => area([x + 0.1, y + 0.1], [x + 1.9, y + 1.9], { leisure: 'park' })),
  ];
}

export function sampleOrdersCsv(): string {
  const random = new Random(3);
  const sites = sampleStreets().flatMap(({ spots, tags }) =>
    spots
      .filter((spot) => isBuiltUp(spot) && Math.floor(spot[1]) !== RIVER_ROW)
      .map((spot) => ({ spot, street: tags.name })),
  );
  const rows = Array.from({ length: ORDER_COUNT }, (_, at) => {
    const [{ spot, street }] = sites.splice(random.below(sites.length), 1);
    const { lat, lon } = placeOf([spot[0] + 0.05, spot[1] + 0.05]);
    const name = `${OWNERS[at % OWNERS.length]}’s ${TRADES[at % TRADES.length]}`;
    const weightKg = 15 + random.below(120);
    const serviceMin = 4 + Math.round(weightKg / 20);
    const address = `${1 + random.below(90)} ${street}`;
    const [window, note] = [WINDOWS[at % WINDOWS.length], NOTES[at % NOTES.length]];
    return [`A-${101 + at}`, name, address, lat, lon, weightKg, serviceMin, window, note].join();
  });
  const headings =
    'Order ref,Customer,Address,Latitude,Longitude,Weight (kg),Service (min),From,To,Notes';
  return [headings, ...rows, ''].join('\n');
}
