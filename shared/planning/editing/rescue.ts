import { largest, leastBy, sumBy } from '../../base/collections';
import { distanceM, lonLatOf } from '../../geometry/geo';
import { startOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Depot } from '../../model/fleet-schema';
import type { Plan } from '../../model/plan';
import { transferSiteIdOf, withGoodsAtDepot } from '../../model/progress';
import type { StartedRoute } from '../../model/progress-schema';
import { settledCountOf } from '../problem/locked-work';
import { isWork, withRoutes } from '../routes/draft';
import type { Draft } from '../routes/draft';
import {
  afterFixedVisits,
  fixedVisitsOf,
  returnDepotOf,
  visitsToCome,
} from '../routes/fixed-visits';
import { fitIn } from './fit-in';
import { worthTrying } from './placer';
import type { PlanEditor } from './plan-editor';
import { fixedVisitsOn, positionAt } from './progress-at';

/** Each is tried with all the orders, so only the nearest few are. */
const MOST_RESCUERS_TRIED = 6;

/** Routes, and the day's progress, once some vehicles have been sent to the one that broke down. */
export interface Rescue {
  editor: PlanEditor;
  draft: Draft;
  /** The orders that the last of them takes. */
  takenIds: string[];
}

/** The vehicle that can take most of the goods that are left, at least cost. Null if none can take any. */
export function bestRescue(
  { editor, draft }: Rescue,
  shown: Plan,
  brokenId: string,
  all: string[],
): Rescue | null {
  const { context } = editor;
  const ids = all.filter((id) => context.progress.carriers.get(id) === brokenId);
  const site = context.progress.transferSites.find(({ id }) => id === transferSiteIdOf(brokenId));
  if (!site || ids.length === 0) return null;
  const gapM = ({ id, type }: FleetVehicle): number => {
    const route =
      context.progress.started.has(id) && shown.routes.find((own) => own.vehicleId === id);
    const place = route ? positionAt(route, context.progress.nowS) : startOf(type, context.project);
    return distanceM(lonLatOf(place), lonLatOf(site));
  };
  const rescues = worthTrying(context, draft)
    .filter((vehicle) => settledCountOf(context, vehicle) <= editor.router.fixedCount(vehicle.id))
    .sort((a, b) => gapM(a) - gapM(b))
    .slice(0, MOST_RESCUERS_TRIED)
    .flatMap((vehicle) => rescueBy(editor, draft, vehicle, site, ids) ?? []);
  const costOf = ({ editor: own, draft: after }: Rescue): number =>
    sumBy(after, ([vehicleId, visits]) => own.audited(vehicleId, visits).route.cost ?? 0);
  const most = largest(rescues.map(({ takenIds }) => takenIds.length));
  const best = rescues.filter(({ takenIds }) => takenIds.length === most);
  return best.length > 1 ? leastBy(best, costOf) : (best.at(0) ?? null);
}

/** Sends a vehicle there as soon as it is free. That visit is then fixed, and the goods that it takes are its own. */
function rescueBy(
  editor: PlanEditor,
  draft: Draft,
  vehicle: FleetVehicle,
  site: Depot,
  ids: string[],
): Rescue | null {
  const { context, router } = editor;
  const { progress } = context.project;
  const transfer = { id: `transfer/${site.id}`, side: null, depotId: site.id };
  const visits = draft.get(vehicle.id) ?? [];
  const toCome = visitsToCome(context.progress, vehicle.id, visits);
  const before = context.progress.started.get(vehicle.id);
  const hasBeen = visits.some(({ depotId }) => depotId === site.id);
  if (!progress || hasBeen || router.modesOf(vehicle, transfer).length === 0) return null;
  const home = before?.isHomeward ? returnDepotOf(context.job, context.project, vehicle) : null;
  const lead = [
    ...fixedVisitsOf(context.progress, vehicle.id),
    ...(home ? [{ id: 'reload/home', side: null, depotId: home.id }] : []),
    transfer,
  ];
  const { route } = router.audited(vehicle.id, [...lead, ...toCome]);
  // Whatever it was to load before its next reload, it loads now.
  const firstTrip = toCome.slice(home ? 1 : 0);
  const reload = firstTrip.findIndex((visit) => !isWork(visit));
  const own = (before && !home ? [] : firstTrip.slice(0, reload < 0 ? undefined : reload))
    .map(({ id }) => id)
    .filter((id) => !context.orders.get(id)?.isCollection);
  /** `claimedIds` count as its own, though only `takenIds` weigh on it from the start. */
  const withGoods = (takenIds: string[], claimedIds = takenIds): PlanEditor => {
    const started: StartedRoute = {
      vehicleId: vehicle.id,
      departS: route.startS,
      visits: fixedVisitsOn(route, vehicle.type, Infinity)
        .slice(0, lead.length)
        .map(
          (visit, at) =>
            before?.visits[at] ?? (at === lead.length - 1 ? { ...visit, breaks: [] } : visit),
        ),
      loadings: [...(before?.loadings ?? []), ...(before && !home ? [] : [own]), takenIds],
      isHomeward: false,
    };
    const moved = [...own, ...claimedIds].map((orderId) => ({ orderId, vehicleId: vehicle.id }));
    return editor.edited({
      progress: {
        ...progress,
        routes: [...progress.routes.filter(({ vehicleId }) => vehicleId !== vehicle.id), started],
        onBoard: [...withGoodsAtDepot(progress, claimedIds).onBoard, ...moved],
      },
    });
  };

  const breachCount = (under: PlanEditor, routes: Draft): number =>
    under.audited(vehicle.id, routes.get(vehicle.id) ?? []).breaches.length;
  const allowed = visits.length > 0 ? breachCount(editor, draft) : 0;
  const empty = withGoods([], ids);
  const sent = withRoutes(draft, [
    [vehicle.id, afterFixedVisits(empty.context, vehicle, home ? firstTrip : toCome)],
  ]);
  if (breachCount(empty, sent) > allowed) return null;
  const { draft: after, leftOut } = fitIn(empty, sent, ids);
  const takenIds = ids.filter((id) => !leftOut.includes(id));
  if (takenIds.length === 0) return null;
  const loaded = withGoods(takenIds);
  return breachCount(loaded, after) > allowed ? null : { editor: loaded, draft: after, takenIds };
}
