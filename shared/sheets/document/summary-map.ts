import { leastBy } from '../../base/collections';
import { linesOf } from '../../cartography/route-parts';
import { vehicleColour } from '../../cartography/route-style';
import { boundsOf, centreOf, distanceM, lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { Plan, PlanRoute } from '../../model/plan';
import { workOf } from '../../model/plan-figures';
import { MapFrame } from '../maps/map-frame';
import type { MapLine, MapMark } from '../maps/map-picture';
import type { Block } from './blocks';
import { blankPicture, siteMarks } from './pack';
import type { Pack } from './pack';

/** More routes than this, each numbered several times, would bury the summary's map. */
const FEW_ROUTES = 12;

export function routeNumber({ fleetIndex }: PlanRoute, at: number): string {
  return String((fleetIndex ?? at) + 1);
}

/** Each route carries its number, so that it can be told from the others without colour. */
export function summaryMap(pack: Pack): Block {
  const { plan, room } = pack;
  const lines = plan.routes.flatMap((route, at) =>
    linesOf(route)
      .filter(({ isDashed }) => !isDashed)
      .map((own): MapLine => ({ ...own, colour: vehicleColour(plan, at), lane: 0 })),
  );
  const numbers = plan.routes.flatMap((route, at) =>
    numberedPlaces(plan, route).map((place): MapMark => ({
      label: routeNumber(route, at),
      colour: vehicleColour(plan, at),
      spots: [place],
      kind: 'stop',
    })),
  );
  const sites = siteMarks(plan);
  const frame = new MapFrame(
    [...sites.flatMap(({ spots }) => spots), ...lines.flatMap(({ line }) => line)],
    room.width,
    room.overviewHeight,
  );
  const key = `D is the depot${plan.tips ? ', and T a tip' : ''}. Numbers are those of the list below.`;
  return {
    kind: 'map',
    title: '',
    picture: { ...blankPicture(pack, frame), lines, marks: [...sites, ...numbers] },
    key,
  };
}

/** A round is an area, which one number in its middle names. Other routes wander, and need several. */
function numberedPlaces({ job, routes }: Plan, route: PlanRoute): LonLat[] {
  const places = workOf(route).map(lonLatOf);
  if (places.length === 0) return [];
  if (job === 'refuse') {
    const middle = lonLatOf(centreOf(boundsOf(places)));
    return [leastBy(places, (place) => distanceM(place, middle))];
  }
  const shares = routes.length > FEW_ROUTES ? [0.5] : [0.2, 0.5, 0.8];
  return shares.map((share) => places[Math.floor(share * places.length)]);
}
