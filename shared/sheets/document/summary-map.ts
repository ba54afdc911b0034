import { linesOf, walkedLinesOf } from '../../cartography/route-parts';
import { vehicleColour } from '../../cartography/route-style';
import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { PlanRoute } from '../../model/plan';
import { workOf } from '../../model/plan-figures';
import { INK } from '../canvas/canvas';
import { MapFrame } from '../maps/map-frame';
import type { MapLine, MapMark } from '../maps/map-picture';
import type { Block } from './blocks';
import { blankPicture, siteMarks, transferKey } from './pack';
import type { Pack } from './pack';
import type { SheetJob } from './sheet-job';

export function routeNumber({ fleetIndex }: PlanRoute, at: number): string {
  return String((fleetIndex ?? at) + 1);
}

/** Each route carries its number, so that it can be told from the others without colour. */
export function summaryMap(pack: Pack<SheetJob>): Block {
  const { plan, project, room } = pack;
  const lines = plan.routes.flatMap((route, at) =>
    [
      ...linesOf(route),
      ...walkedLinesOf(route.visits, project.streets).map((line) => ({ line, isDashed: false })),
    ]
      .filter(({ isDashed }) => !isDashed)
      .map((own): MapLine => ({ ...own, colour: vehicleColour(plan, at), lane: 0 })),
  );
  const missed = plan.unserved
    .filter(({ shape }) => shape.length > 1)
    .map(({ shape }): MapLine => ({
      line: shape,
      colour: INK,
      isDashed: false,
      isDotted: true,
      lane: 0,
    }));
  lines.push(...missed);
  const missedKey =
    missed.length > 0 ? ` Black dots are roads that are not ${pack.job.words.served}.` : '';
  const numbers = plan.routes.flatMap((route, at) =>
    numberedPlaces(pack, route).map((place): MapMark => ({
      label: routeNumber(route, at),
      colour: vehicleColour(plan, at),
      spots: [place],
      kind: 'stop',
    })),
  );
  const sites = siteMarks(plan, plan);
  const frame = new MapFrame(
    [...sites.flatMap(({ spots }) => spots), ...lines.flatMap(({ line }) => line)],
    room.width,
    room.overviewHeight,
  );
  const key = `D is the depot${plan.tips ? ', and T a tip' : ''}. Numbers are those of the list below.${missedKey}${transferKey(plan)}`;
  return {
    kind: 'map',
    title: '',
    picture: { ...blankPicture(pack, frame), lines, marks: [...sites, ...numbers] },
    key,
  };
}

function numberedPlaces({ job, plan }: Pack<SheetJob>, route: PlanRoute): LonLat[] {
  const work = workOf(route).map(lonLatOf);
  return work.length === 0 ? [] : job.sheets.numberPlaces(work, plan.routes.length);
}
