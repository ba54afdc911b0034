import { distinct, groupBy, sumBy } from '../../base/collections';
import type { LonLat } from '../../geometry/geo';
import type { Plan, Refusal } from '../../model/plan';
import type { AuditedRoute } from '../audit/audit-route';
import type { RouteBreach } from '../audit/replay';
import { stopIdsOf } from '../problem/draft';
import type { Draft } from '../problem/draft';
import { DraftRouter } from '../problem/draft-router';
import type { PlanningContext } from '../problem/planning-context';
import { fleetShortfall, refuse } from '../problem/refusals';
import type { Cause } from '../problem/refusals';
import { changed } from './changes';
import type { Change } from './changes';
import { Placer } from './placer';
import type { Place } from './placer';

/** What a change would do. */
export interface Effect {
  distanceM: number;
  durationS: number;
  cost: number;
  /** Rules that would be broken, or broken by more. */
  breaches: string[];
  mendedCount: number;
  /** The changed routes as they would be driven. */
  paths: LonLat[][];
}

/** A place for an order, as the audit finds it. */
export interface Offer {
  vehicle: string;
  /** The number of its stop, and when it would be served. */
  stop: number;
  startS: number;
  effect: Effect;
  change: Change;
}

/** What can be told before solving. */
export interface Forecast {
  impossible: Refusal[];
  shortfall: string | null;
}

const ON_NO_ROUTE: Cause = { reason: 'fleet', message: 'Not on any route.' };
const OFFERED = 3;
/** The estimate knows no distances, so a few of its best places may fail the audit. */
const MOST_AUDITED = 12;

/** Answers a dispatcher's questions about one state of a project, without the solver. */
export class PlanEditor {
  readonly router: DraftRouter;

  constructor(readonly site: PlanningContext) {
    this.router = new DraftRouter(site);
  }

  forecast(): Forecast {
    const { work, screening, project } = this.site;
    const impossible = [...work.refused];
    const possible = work.tasks.filter((task) => {
      const cause = screening.whyImpossible(task);
      if (cause) impossible.push(...refuse(task, cause));
      return cause === null && task.worth === null;
    });
    return { impossible, shortfall: fleetShortfall(possible, project) };
  }

  /** The audited plan after a change. */
  plan(draft: Draft, change: Change): Plan {
    const { site, router } = this;
    const after = changed(router, router.drivable(draft), change);
    const routed = stopIdsOf(after);
    const loose = site.work.tasks
      .filter(({ ids }) => !routed.has(ids[0]))
      .flatMap((task) => refuse(task, site.screening.whyImpossible(task) ?? ON_NO_ROUTE));
    const routes = [...after].map(([vehicleId, stops]) => router.audited(vehicleId, stops));
    return site.plan(routes, [...site.work.refused, ...loose]);
  }

  preview(draft: Draft, change: Change): Effect {
    const before = this.router.drivable(draft);
    return this.effect(before, changed(this.router, before, change));
  }

  effect(before: Draft, after: Draft): Effect {
    const touched = changedVehicles(before, after);
    const [olds, news] = [before, after].map((draft) =>
      touched.flatMap((vehicleId) => {
        const stops = draft.get(vehicleId);
        return stops ? [this.router.audited(vehicleId, stops)] : [];
      }),
    );
    const added = (figure: 'distanceM' | 'durationS' | 'cost'): number =>
      sumBy(news, ({ route }) => route[figure] ?? 0) -
      sumBy(olds, ({ route }) => route[figure] ?? 0);
    const [was, is] = [olds, news].map(breachesByKind);
    return {
      distanceM: added('distanceM'),
      durationS: added('durationS'),
      cost: added('cost'),
      breaches: [...is].flatMap(([kind, own]) =>
        own
          .filter(({ message }) => !was.get(kind)?.some((old) => old.message === message))
          .map(({ message }) => message),
      ),
      mendedCount: [...was.keys()].filter((kind) => !is.has(kind)).length,
      paths: news.map(({ route }) => route.path),
    };
  }

  /** The best places for an order while nothing else moves: on different vehicles, where several can take it. */
  offers(draft: Draft, id: string): Offer[] {
    const before = this.router.drivable(draft);
    const rest = changed(this.router, before, { kind: 'move', ids: [id], to: null });
    const places = new Placer(this.router, id).places(rest);
    const firsts = new Set(
      [...groupBy(places, ({ vehicle }) => vehicle.id).values()].map(([first]) => first),
    );
    // Harmless places come first, and among those each vehicle's best.
    const rank = (place: Place): number => (place.harm > 0 ? 2 : 0) + (firsts.has(place) ? 0 : 1);
    const offers: Offer[] = [];
    for (const place of places.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_AUDITED)) {
      const soundCount = offers.filter(({ effect }) => effect.breaches.length === 0).length;
      if (soundCount === OFFERED || (place.harm > 0 && offers.length >= OFFERED)) break;
      offers.push(this.offerOf(before, rest, place, id));
    }
    return offers
      .sort(
        (a, b) =>
          a.effect.breaches.length - b.effect.breaches.length || a.effect.cost - b.effect.cost,
      )
      .slice(0, OFFERED);
  }

  private offerOf(before: Draft, rest: Draft, { vehicle, stops }: Place, id: string): Offer {
    const after = new Map(rest).set(vehicle.id, stops);
    const visit = this.router.audited(vehicle.id, stops).route.visits.find((own) => own.id === id);
    return {
      vehicle: vehicle.name,
      stop: visit?.stop ?? 0,
      startS: visit?.startS ?? 0,
      effect: this.effect(before, after),
      change: changeBetween(before, after),
    };
  }
}

export function changeBetween(before: Draft, after: Draft): Change {
  const vehicleIds = changedVehicles(before, after);
  return { kind: 'routes', routes: vehicleIds.map((id) => [id, after.get(id) ?? []]) };
}

/** A route that was not changed is still the same list, so none is compared stop by stop. */
function changedVehicles(before: Draft, after: Draft): string[] {
  return distinct([...before.keys(), ...after.keys()]).filter(
    (id) => before.get(id) !== after.get(id),
  );
}

function breachesByKind(routes: AuditedRoute[]): Map<string, RouteBreach[]> {
  const breaches = routes.flatMap(({ route, breaches: own }) =>
    own.map((breach) => ({ ...breach, id: breach.id ?? route.vehicleId })),
  );
  return groupBy(breaches, ({ rule, id }) => `${rule} ${id}`);
}
