import { DAY_S, formatClock, formatDistance, formatDuration } from '../../base/units';
import type { Edit } from '../../model/edit';
import {
  countOf,
  lackedSkills,
  typesInUse,
  vehiclesOf,
  vehicleWithId,
  withCount,
  withType,
} from '../../model/fleet';
import { MAX_VEHICLES } from '../../model/fleet-schema';
import { shareOfCapacity } from '../../model/loads';
import { splitInDay } from '../../model/order-edits';
import type { Order } from '../../model/order-schema';
import { withChanges } from '../../model/orders';
import { withGoodsAtDepot } from '../../model/progress';
import type { Project } from '../../model/project';
import { periodOf, withFirstWindow } from '../../model/windows';
import type { TimeWindow } from '../../model/windows';
import { shiftOf } from '../../model/work';
import { withRouteLock } from '../editing/lock-edits';
import type { Place, Placer } from '../editing/placer';
import type { PlanEditor } from '../editing/plan-editor';
import type { Draft } from '../routes/draft';

/** A change to the project that may let an order in. */
export interface Relaxation {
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

function bestSound(places: Place[], valueOf: (place: Place) => number): Place | undefined {
  return places
    .filter(({ addedExcess }) => addedExcess === 0)
    .sort((a, b) => valueOf(a) - valueOf(b))
    .at(0);
}

/** The least widening of its window, at whichever end needs less. One of several windows is left as it is. */
function widerWindow({ editor, draft, order, placer }: Case): Relaxation[] {
  const { project, hours } = editor.context;
  if (order.windows.length !== 1) return [];
  const [window] = order.windows;
  const { startS, endS } = periodOf(window, hours);
  const asked = (change: Partial<TimeWindow>): Place[] =>
    placer.places(draft, { order: { windows: withFirstWindow(order.windows, change) } });
  const startOfVisit = (place: Place): number => place.times().startS;
  const later = window.toS === null ? undefined : bestSound(asked({ toS: null }), startOfVisit);
  const sooner =
    window.fromS === null
      ? undefined
      : bestSound(asked({ fromS: null }), (place) => -startOfVisit(place));
  const toS = later ? roundedUp(startOfVisit(later)) : 0;
  const fromS = sooner ? roundedDown(startOfVisit(sooner)) : Infinity;
  return [
    {
      byS: toS - endS,
      label: `Open until ${formatClock(toS)} on this day`,
      times: { toS: toS % DAY_S },
    },
    {
      byS: startS - fromS,
      label: `Open from ${formatClock(fromS)} on this day`,
      times: { fromS: fromS % DAY_S },
    },
  ]
    .filter(({ byS }) => byS > 0)
    .sort((a, b) => a.byS - b.byS)
    .map(({ label, times }) => ({
      label,
      edit: withWindow(project, order, { ...window, ...times }),
    }));
}

/** For this day alone, whatever the customer's usual hours. */
function withWindow({ orders }: Project, { id }: Order, window: TimeWindow): Edit {
  return { orders: withChanges(orders, [id], { windows: [window], overridesHours: true }) };
}

/** Goods on a vehicle that cannot deliver them. */
function newGoods({ editor, order }: Case): Relaxation[] {
  const { progress } = editor.context.project;
  if (!progress || !editor.context.progress.carriers.has(order.id)) return [];
  const edit = { progress: withGoodsAtDepot(progress, [order.id]) };
  return [{ label: 'Send it again from the depot', edit }];
}

function unlocking({ editor }: Case): Relaxation[] {
  const { locks } = editor.context.project;
  return locks.routes.map(({ vehicleId }) => ({
    label: `Unlock ${vehicleWithId(editor.context.project, vehicleId)?.name}`,
    edit: { locks: withRouteLock(locks, vehicleId, 0) },
  }));
}

function longerDay({ editor, draft, placer }: Case): Relaxation[] {
  const places = placer.places(draft, {
    type: (type) => ({
      shiftEndS: Math.min(shiftOf(type).endS + MOST_OVERTIME_S, type.shiftStartS + DAY_S) % DAY_S,
      maxDurationS: null,
      maxDistanceM: null,
    }),
  });
  const place = bestSound(
    places,
    ({ times, vehicle }) => times().endS - shiftOf(vehicle.type).endS,
  );
  if (!place) return [];
  const { project } = editor.context;
  const { type, id } = place.vehicle;
  const { durationS, distanceM } = editor.audited(id, place.visits()).route;
  const backS = place.times().endS;
  const endS = roundedUp(backS);
  const mostS = roundedUp(durationS);
  const mostM = Math.ceil(distanceM / 1000) * 1000;
  const needs = [
    backS > shiftOf(type).endS && {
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
  const { project } = editor.context;
  return project.vehicleTypes.flatMap((type) => {
    const lacked = lackedSkills(type, order.skills);
    if (lacked.length === 0 || countOf(project, type) === 0) return [];
    return {
      label: `Give each ${type.name} ${lacked.join(' and ')}`,
      edit: withType(project, type.id, { skills: [...type.skills, ...lacked] }),
    };
  });
}

/** Into as few parts as the largest vehicle could carry, and at least two. */
export function splitAsNeeded(project: Project, order: Order): Relaxation[] {
  const loads = typesInUse(project).map(({ capacity }) => shareOfCapacity(order.load, capacity));
  const count = Math.max(Math.ceil(Math.min(...loads)), 2);
  if (count > MOST_PARTS || Math.min(...loads) === 0) return [];
  const edit = splitInDay(project, order.id, count);
  return edit ? [{ label: `Split it in ${count}`, edit }] : [];
}

/** A vehicle that is off the road, or else so many more of a type. */
export function moreVehicles(project: Project, count = 1): Relaxation[] {
  const resting = count === 1 ? vehiclesOf(project).filter(({ isAvailable }) => !isAvailable) : [];
  const added = (name: string): string =>
    count === 1 ? `one more ${name}` : `${count} more ${name}s`;
  return [
    ...resting.map(({ id, name }) => ({
      label: `Put ${name} back on the road`,
      edit: { offRoad: project.offRoad.filter((other) => other !== id) },
    })),
    ...project.vehicleTypes
      .filter((type) => countOf(project, type) + count <= MAX_VEHICLES)
      .map((type) => ({
        label: `Add ${added(type.name)}`,
        edit: withCount(project, type.id, countOf(project, type) + count),
      })),
  ];
}

/** Kinds of change to one rule, each with its options in order of preference. */
export const ONE_RULE: ((given: Case) => Relaxation[])[] = [
  newGoods,
  unlocking,
  moreSkills,
  widerWindow,
  longerDay,
  ({ editor: { context }, order }) =>
    context.progress.carriers.has(order.id) ? [] : splitAsNeeded(context.project, order),
];
