import { distanceM } from '../geo';
import type { Driving } from '../roads/driving';
import type { RoadMap } from '../roads/road-map';
import { Router } from '../roads/router';
import { COST_PER_SECOND, DETOUR_FACTOR, ESTIMATED_METRES_PER_SECOND } from './assumptions';
import type { Step } from './itinerary';
import type { Ends } from './task';

export interface Leg {
  cost: number;
  seconds: number;
}

/** How vehicles get from one piece of work to the next. */
export interface Travel {
  readonly isSymmetric: boolean;
  /** Returns a function for the legs that start here. It holds until the next call on this object. */
  legsFrom(from: Ends): (to: Ends) => Leg;
  stepsBetween(from: Ends, to: Ends): Step[];
}

export const STRAIGHT_LINES: Travel = {
  isSymmetric: true,
  legsFrom: (from) => (to) => {
    const metres = distanceM(from.at, to.at) * DETOUR_FACTOR;
    const seconds = metres / ESTIMATED_METRES_PER_SECOND;
    return { cost: metres + COST_PER_SECOND * seconds, seconds };
  },
  stepsBetween: () => [],
};

/** For places that are all on one network, so that every leg exists. */
export function roadTravel(map: RoadMap, driving: Driving): Travel {
  const router = new Router(map, driving);
  const reach = (to: Ends): NonNullable<ReturnType<Router['reach']>> => {
    const arrival = router.reach(to.enter);
    if (!arrival) throw new Error('Two places on one network have no path between them.');
    return arrival;
  };
  return {
    isSymmetric: false,
    legsFrom(from) {
      router.startFrom(from.leave);
      return reach;
    },
    stepsBetween(from, to) {
      router.startFrom(from.leave);
      return [{ kind: 'drive', spans: router.pathTo(reach(to)) }];
    },
  };
}
