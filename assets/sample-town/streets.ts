import { Random } from '../../shared/solver/model/random';
import {
  COLUMNS,
  isBuiltUp,
  MAIN_COLUMNS,
  MAIN_ROWS,
  PARKS,
  RIVER_ROW,
  ROUNDABOUT,
  ROWS,
} from './layout';
import type { GridPoint, MainRoad } from './layout';

export interface SampleWay {
  spots: GridPoint[];
  tags: Record<string, string>;
}

const STEMS =
  `Alder Barley Beacon Birch Bramble Chapel Clover Cooper Curlew Elder Fennel Forge Garnet
  Hazel Heron Juniper Kiln Lantern Larch Linnet Malt Meadow Orchard Otter Plover Quarry Rope Rowan
  Sorrel Tanner Teal Thistle Weaver Willow Wren Yarrow`.split(/\s+/);
const ENDINGS = ['Street', 'Lane', 'Avenue', 'Terrace', 'Grove'];
const STEPS_PER_BLOCK = 4;
const ROUNDABOUT_RADIUS = 1 / STEPS_PER_BLOCK;

export function sampleStreets(): SampleWay[] {
  const random = new Random(7);
  const ways: SampleWay[] = [];
  const nameFor = (ending: string): string =>
    `${STEMS[(ways.length * 7) % STEMS.length]} ${ending}`;

  const layLine = (
    length: number,
    spotAt: (along: number) => GridPoint,
    main: MainRoad | undefined,
  ): void => {
    const runs: GridPoint[][] = [[]];
    for (let block = main ? -2 : 0; block < length + (main ? 2 : 0); block++) {
      const isLaid =
        main !== undefined || (isStreetLand(spotAt(block + 0.5)) && random.fraction() > 0.17);
      if (!isLaid) runs.push([]);
      for (let step = 0; isLaid && step <= STEPS_PER_BLOCK; step++) {
        const spot = spotAt(block + step / STEPS_PER_BLOCK);
        const run = runs[runs.length - 1];
        if (spot.join() === ROUNDABOUT.join()) runs.push([]);
        else if (spot.join() !== run.at(-1)?.join()) run.push(spot);
      }
    }
    for (const spots of runs.filter((run) => run.length > 1)) {
      const street = {
        highway: 'residential',
        name: nameFor(ENDINGS[ways.length % ENDINGS.length]),
      };
      ways.push({ spots, tags: { ...(main ?? street) } });
    }
  };
  for (let row = 0; row <= ROWS; row++)
    layLine(COLUMNS, (column) => [column, row], MAIN_ROWS.get(row));
  for (let column = 0; column <= COLUMNS; column++) {
    layLine(ROWS, (row) => [column, row], MAIN_COLUMNS.get(column));
  }

  // The streets beside Bridge Street run one way, north on one side and south on the other.
  for (const { spots, tags } of ways) {
    const side = spots[0][0] - ROUNDABOUT[0];
    const isNorthSouth = spots[0][0] === spots[1][0];
    if (
      Math.abs(side) === 1 &&
      isNorthSouth &&
      spots[0][1] > RIVER_ROW &&
      spots[0][1] < ROUNDABOUT[1]
    ) {
      tags.oneway = side < 0 ? 'yes' : '-1';
    }
  }

  const midBlocks = ways.flatMap(({ spots }) =>
    spots.filter(([column, row]) => column % 1 === 0.5 && row % 1 === 0),
  );
  for (const [column, row] of midBlocks) {
    const end: GridPoint = [column + random.between(-0.2, 0.2), row + random.between(0.5, 0.7)];
    if (random.fraction() > 0.4 || !isStreetLand(end)) continue;
    const spots: GridPoint[] = [[column, row], [column, row + 0.3], end];
    ways.push({ spots, tags: { highway: 'residential', name: nameFor('Close') } });
  }
  return [...ways, roundabout()];
}

function isStreetLand(spot: GridPoint): boolean {
  const [column, row] = spot;
  const isInPark = PARKS.some(([x, y]) => column > x && column < x + 2 && row > y && row < y + 2);
  return isBuiltUp(spot) && !isInPark && !(row > RIVER_ROW && row < RIVER_ROW + 1);
}

function roundabout(): SampleWay {
  const [column, row] = ROUNDABOUT;
  const spots = Array.from({ length: 13 }, (_, step): GridPoint => {
    const clockwise = (-step * Math.PI) / 6;
    return [
      column + ROUNDABOUT_RADIUS * Math.cos(clockwise),
      row + ROUNDABOUT_RADIUS * Math.sin(clockwise),
    ];
  });
  return { spots, tags: { highway: 'primary', junction: 'roundabout', name: 'Market Circus' } };
}
