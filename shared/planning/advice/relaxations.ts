import { DAY_S, formatClock, formatDistance, formatDuration } from '../../base/units';
import { customerFinder, keepCustomers } from '../../model/customers';
import type { Edit } from '../../model/edit';
import { lackedSkills, vehiclesOf, withType } from '../../model/fleet';
import { splitOrder, withChanges } from '../../model/orders';
import { MAX_VEHICLES } from '../../model/project';
import type { Order, Project } from '../../model/project';
import { shiftOf, windowOf } from '../../model/work';
import type { Place, Placer } from '../editing/placer';
import type { PlanEditor } from '../editing/plan-editor';
import type { Draft } from '../problem/draft';

/** A change to the project that may let an order in. */
export interface Relaxation {
  /** The rule that it lifts, as the reason why the order is left out. Null if that says nothing new. */
  rule: string | null;
  label: string;
  edit: Edit;
}

export interface Case {
  editor: PlanEditor;
  draft: Draft;
  /** As it is planned, with its customer's hours. */
  order: Order;
  placer: Placer;
}

/** A remedy names a round time. */
const STEP_S = 300;
/** A longer day than this is no remedy. */
const MOST_OVERTIME_S = 4 * 3600;
const MOST_PARTS = 20;
const roundedUp = (seconds: number): number => Math.ceil(seconds / STEP_S) * STEP_S;
const roundedDown = (seconds: number): number => Math.floor(seconds / STEP_S) * STEP_S;

function bestHarmless(places: Place[], valueOf: (place: Place) => number): Place | undefined {
  return places
    .filter(({ harm }) => harm === 0)
    .sort((a, b) => valueOf(a) - valueOf(b))
    .at(0);
}

/** The least widening of its window, at whichever end needs less. */
function widerWindow({ editor, draft, order, placer }: Case): Relaxation[] {
  const { project } = editor.site;
  const { startS, endS } = windowOf(order, project);
  const asked = (changes: Partial<Order>): Place[] => placer.places(draft, { order: changes });
  const later =
    order.toS === null ? undefined : bestHarmless(asked({ toS: null }), (place) => place.startS);
  const sooner =
    order.fromS === null
      ? undefined
      : bestHarmless(asked({ fromS: null }), (place) => -place.startS);
  const toS = roundedUp(later?.startS ?? 0);
  const fromS = roundedDown(sooner?.startS ?? Infinity);
  return [
    { byS: toS - endS, label: `Open until ${formatClock(toS)}`, times: { toS: toS % DAY_S } },
    {
      byS: startS - fromS,
      label: `Open from ${formatClock(fromS)}`,
      times: { fromS: fromS % DAY_S },
    },
  ]
    .filter(({ byS }) => byS > 0)
    .sort((a, b) => a.byS - b.byS)
    .map(({ label, times }) => ({
      rule: 'No vehicle with room for it can be there in its window.',
      label,
      edit: withWindow(project, order, { fromS: order.fromS, toS: order.toS, ...times }),
    }));
}

/** The customer's own hours are widened too, or they would narrow the window again. */
function withWindow(
  project: Project,
  order: Order,
  { fromS, toS }: Pick<Order, 'fromS' | 'toS'>,
): Edit {
  const orders = withChanges(project.orders, [order.id], { fromS, toS });
  const customer = customerFinder(project.customers)(order);
  if (!customer) return { orders };
  const opensS = customer.opensS && Math.min(customer.opensS, fromS ?? Infinity);
  const closesS = customer.closesS && Math.max(customer.closesS, toS ?? 0);
  return { orders, customers: keepCustomers(project.customers, [order], { opensS, closesS }) };
}

function longerDay({ editor, draft, placer }: Case): Relaxation[] {
  const places = placer.places(draft, {
    type: (type) => ({
      shiftEndS: Math.min(shiftOf(type).endS + MOST_OVERTIME_S, type.shiftStartS + DAY_S) % DAY_S,
      maxDurationS: null,
    }),
  });
  const place = bestHarmless(places, ({ endS, vehicle }) => endS - shiftOf(vehicle.type).endS);
  if (!place) return [];
  const { project } = editor.site;
  const { type, id } = place.vehicle;
  const { durationS, distanceM } = editor.router.audited(id, place.stops).route;
  const endS = roundedUp(place.endS);
  const mostS = roundedUp(durationS);
  const mostM = Math.ceil(distanceM / 1000) * 1000;
  const needs = [
    place.endS > shiftOf(type).endS && {
      text: `work until ${formatClock(endS)}`,
      changes: { shiftEndS: endS % DAY_S },
    },
    durationS > (type.maxDurationS ?? Infinity) && {
      text: `be out for ${formatDuration(mostS)}`,
      changes: { maxDurationS: mostS },
    },
    distanceM > (type.maxDistanceM ?? Infinity) && {
      text: `drive ${formatDistance(mostM, project.settings.units)}`,
      changes: { maxDistanceM: mostM },
    },
  ].filter((need) => need !== false);
  if (needs.length === 0) return [];
  return [
    {
      rule: 'No vehicle with room for it has enough of its day left.',
      label: `Let each ${type.name} ${needs.map(({ text }) => text).join(' and ')}`,
      edit: withType(
        project,
        type.id,
        needs.reduce((all, { changes }) => ({ ...all, ...changes }), {}),
      ),
    },
  ];
}

function moreSkills({ editor, order }: Case): Relaxation[] {
  const { project } = editor.site;
  return project.vehicleTypes.flatMap((type) => {
    const lacked = lackedSkills(type, order.skills);
    if (lacked.length === 0 || type.count === 0) return [];
    return {
      rule: `No vehicle with ${order.skills.join(' and ')} has the room and the time for it.`,
      label: `Give each ${type.name} ${lacked.join(' and ')}`,
      edit: withType(project, type.id, { skills: [...type.skills, ...lacked] }),
    };
  });
}

/** Into as few parts as the largest vehicle could carry, and at least two. */
export function splitAsNeeded(project: Project, order: Order): Relaxation[] {
  const loads = project.vehicleTypes
    .filter(({ count }) => count > 0)
    .map((type) =>
      Math.max(
        (order.weightKg ?? 0) / type.capacityKg,
        (order.volumeM3 ?? 0) / (type.capacityM3 ?? Infinity),
      ),
    );
  const count = Math.max(Math.ceil(Math.min(...loads)), 2);
  if (count > MOST_PARTS || Math.min(...loads) === 0) return [];
  const orders = project.orders.flatMap((own) =>
    own.id === order.id ? splitOrder(own, count) : own,
  );
  return [
    {
      rule: 'No vehicle that could be there has room for all of it.',
      label: `Split it in ${count}`,
      edit: { orders },
    },
  ];
}

/** A vehicle that is off the road, or else so many more of a type. */
export function moreVehicles(project: Project, count = 1): Relaxation[] {
  const resting = count === 1 ? vehiclesOf(project).filter(({ isAvailable }) => !isAvailable) : [];
  const added = (name: string): string =>
    count === 1 ? `one more ${name}` : `${count} more ${name}s`;
  return [
    ...resting.map(({ id, name }) => ({
      rule: null,
      label: `Put ${name} back on the road`,
      edit: { offRoad: project.offRoad.filter((other) => other !== id) },
    })),
    ...project.vehicleTypes
      .filter((type) => type.count + count <= MAX_VEHICLES)
      .map((type) => ({
        rule: null,
        label: `Add ${added(type.name)}`,
        edit: withType(project, type.id, { count: type.count + count }),
      })),
  ];
}

/** Kinds of change to one rule, each with its options in order of preference. */
export const ONE_RULE: ((given: Case) => Relaxation[])[] = [
  moreSkills,
  widerWindow,
  longerDay,
  ({ editor, order }) => splitAsNeeded(editor.site.project, order),
];
