import { groupBy } from '../../base/collections';
import type { Draft } from '../routes/draft';
import { changed } from './changes';
import type { Change } from './changes';
import { Placer } from './placer';
import type { Place } from './placer';
import { changeBetween } from './plan-editor';
import type { Effect, PlanEditor } from './plan-editor';

/** A place for an order, as the audit finds it. */
export interface Offer {
  vehicle: string;
  /** The number of its stop, and when it would be served. */
  stop: number;
  startS: number;
  /** Whether the vehicle goes back to the depot for it. */
  needsReload: boolean;
  effect: Effect;
  change: Change;
}

const OFFERED = 3;
/** The solver's prices are rounded and know one window, so a few of its best places may fail the audit. */
const MOST_AUDITED = 12;

/** The best places for an order while nothing else moves: on different vehicles, where several can take it. */
export function offersFor(editor: PlanEditor, id: string): Offer[] {
  const rest = changed(editor.router, editor.draft, { kind: 'move', ids: [id], to: null });
  const places = new Placer(editor.router, id).places(rest);
  const firsts = new Set(
    [...groupBy(places, ({ vehicle }) => vehicle.id).values()].map(([first]) => first),
  );
  // Places that break no rule come first, and among those each vehicle's best.
  const rank = (place: Place): number =>
    (place.addedExcess > 0 ? 2 : 0) + (firsts.has(place) ? 0 : 1);
  const offers: Offer[] = [];
  const withoutGoods: Offer[] = [];
  for (const place of places.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_AUDITED)) {
    const soundCount = offers.filter(({ effect }) => effect.breaches.length === 0).length;
    if (soundCount === OFFERED || (place.addedExcess > 0 && offers.length >= OFFERED)) break;
    const offer = offerOf(editor, rest, place, id);
    const { breaches } = editor.audited(place.vehicle.id, place.visits());
    const lacksGoods = breaches.some((breach) => breach.rule === 'goods' && breach.id === id);
    (lacksGoods ? withoutGoods : offers).push(offer);
  }
  // Being late is a choice, but a vehicle without the goods is offered only for want of any other.
  return (offers.length > 0 ? offers : withoutGoods)
    .sort(
      (a, b) =>
        a.effect.breaches.length - b.effect.breaches.length || a.effect.cost - b.effect.cost,
    )
    .slice(0, OFFERED)
    .map((offer) => ({ ...offer, effect: editor.result(offer.change).effect }));
}

function offerOf(editor: PlanEditor, rest: Draft, place: Place, id: string): Offer {
  const { vehicle } = place;
  const visits = place.visits();
  const after = new Map(rest).set(vehicle.id, visits);
  const visit = editor.audited(vehicle.id, visits).route.visits.find((own) => own.id === id);
  return {
    vehicle: vehicle.name,
    stop: visit?.stop ?? 0,
    startS: visit?.startS ?? 0,
    needsReload:
      visits.length > (rest.get(vehicle.id)?.length ?? 0) + 1 && !editor.context.job.usesTips,
    effect: editor.effect(editor.draft, after),
    change: changeBetween(editor.draft, after),
  };
}
