import { lonLatOf } from '../../shared/geometry/geo';
import { DELIVERIES } from '../../shared/jobs/deliveries/definition';
import { newVehicleType } from '../../shared/model/defaults';
import { tariffOf } from '../../shared/planning/network/assumptions';
import { roadOf } from '../../shared/roads/road-map';
import { Prices } from '../../shared/roads/routing/prices';
import { RoadGraph } from '../../shared/roads/routing/road-graph';
import { Router } from '../../shared/roads/routing/router';
import { Snapper } from '../../shared/roads/routing/snapper';
import { CAR, USUAL_RULES } from '../../shared/roads/vehicle';
import { at } from './towns.js';

export const VAN = { ...CAR, kind: 'van', weightKg: 3500, heightM: 2.6, widthM: 2, lengthM: 6 };
export const VAN_TARIFF = tariffOf(DELIVERIES, newVehicleType(DELIVERIES));

export const LORRY = {
  ...CAR,
  kind: 'lorry',
  hours: { startS: 7 * 3600, endS: 19 * 3600 },
  weightKg: 18_000,
  heightM: 3.5,
  widthM: 2.5,
  lengthM: 8,
};

/** The cheapest drive between two [x, y] on open roads: the roads' names and its time. Null if there is none. */
export function drive(map, from, to, { vehicle = CAR, ...rules } = {}) {
  const graph = new RoadGraph(map, vehicle, { ...USUAL_RULES, ...rules });
  const router = new Router(new Prices(graph, VAN_TARIFF));
  const snapper = new Snapper(map);
  const [sources, targets] = [from, to].map((place) =>
    [0, 1].flatMap((side) => {
      const nearest = (isUsable) =>
        snapper.nearest(graph, lonLatOf(at(...place)), isUsable)?.positions ?? [];
      const [{ edge: any }] = nearest(() => true);
      return nearest((edge) => edge === (any ^ side));
    }),
  );
  router.startFrom(sources);
  const arrival = router.reach(targets);
  if (!arrival) return null;
  const names = router.pathTo(arrival).map(({ edge }) => roadOf(map, edge).name);
  return {
    roads: names.filter((name, step) => name !== names[step - 1]).join(' '),
    seconds: arrival.seconds,
  };
}
