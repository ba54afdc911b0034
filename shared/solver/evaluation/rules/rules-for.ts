import { largest, sum } from '../../../base/collections';
import { hasRenewals, hasWindows } from '../../model/features';
import { NO_LIMIT } from '../../model/problem';
import type { LoadMeasure, Problem, Timing } from '../../model/problem';
import type { LinkedRoutes } from '../linked-routes';
import { AbsenceRule } from './absence-rule';
import { CompactRule } from './compact-rule';
import type { Compactness } from './compact-rule';
import { DeadlineRule } from './deadline-rule';
import { EvenWorkRule } from './even-work-rule';
import type { Balance } from './even-work-rule';
import { FirstTripRule } from './first-trip-rule';
import { KindRule } from './kind-rule';
import { LengthRule } from './length-rule';
import type { PathMeasure } from './length-rule';
import { LoadRule } from './load-rule';
import { RouteRule } from './route-rule';
import { ScheduleRule } from './schedule-rule';
import { SkillRule } from './skill-rule';
import { SplitRule } from './split-rule';
import { StageRule } from './stage-rule';
import { SurchargeRule } from './surcharge-rule';
import { TimeWindowRule } from './time-window-rule';

/** Costs that steer the search towards an aim. */
export interface Shaping {
  balance?: Balance;
  compactness?: Compactness;
}

/** The rules that a problem uses, the quickest to price first. */
export function rulesFor(routes: LinkedRoutes, { balance, compactness }: Shaping): RouteRule[] {
  const { problem } = routes;
  const { barred, stage, distance, vehicleTypes, deliversFirst, loads } = problem;
  const sitesDiffer =
    new Set(vehicleTypes.map(({ renewalModes = [] }) => renewalModes.join())).size > 1;
  const collects = loads[0].collected?.map((load) => Number(load > 0));
  return [
    (barred || sitesDiffer) && new SkillRule(routes),
    problem.surcharge && new SurchargeRule(routes, problem.surcharge),
    problem.kind && new KindRule(routes, problem.kind),
    stage && new StageRule(routes, stage, false),
    deliversFirst && collects && new StageRule(routes, collects, true),
    problem.firstTrip && hasRenewals(problem) && new FirstTripRule(routes, problem.firstTrip),
    ...groupRules(routes),
    ...loadRules(routes),
    distance &&
      new LengthRule(
        routes,
        meanStep(problem, distance),
        distance,
        (v) => v.maxDistance ?? NO_LIMIT,
      ),
    compactness && problem.positions && new CompactRule(routes, problem.positions, compactness),
    balance && problem.timing && new EvenWorkRule(routes, problem.timing, balance),
    problem.deadlines &&
      problem.timing &&
      new DeadlineRule(routes, problem.timing, problem.deadlines),
    timeRule(routes),
  ].filter((rule) => rule instanceof RouteRule);
}

function groupRules(routes: LinkedRoutes): RouteRule[] {
  const { groups, timing } = routes.problem;
  if (!groups) return [];
  const split = new SplitRule(routes, groups);
  const isTimed = timing && groups.absencePrice.some((price) => price > 0);
  return isTimed ? [split, new AbsenceRule(routes, timing.service, groups)] : [split];
}

/** `LinkedRoutes` itself keeps the first measure, if that is only delivered and never renewed. */
function loadRules(routes: LinkedRoutes): RouteRule[] {
  const { problem } = routes;
  return problem.loads.flatMap((load, measure) =>
    measure > 0 || load.collected || hasRenewals(problem)
      ? [new LoadRule(routes, meanLoad(problem, load), measure)]
      : [],
  );
}

function timeRule(routes: LinkedRoutes): RouteRule | undefined {
  const { problem } = routes;
  const { timing, release, vehicleTypes } = problem;
  if (timing === null) return undefined;
  const unit = meanStep(problem, timing);
  const isPlain = !release && !hasWindows(problem) && breaksOnlyTakeTime(problem, timing);
  if (isPlain)
    return new LengthRule(
      routes,
      unit,
      timing,
      (v) => Math.min(v.shiftEnd - v.shiftStart, v.maxDuration) - (v.break?.duration ?? 0),
    );
  return release || vehicleTypes.some((type) => type.break)
    ? new ScheduleRule(routes, unit, timing)
    : new TimeWindowRule(routes, unit, timing);
}

/**
 * Whether each break merely shortens its shift, where nothing else has a window. It does if it lies
 * within the shift, and no leg or visit is long enough to span the hours in which it may start.
 */
function breaksOnlyTakeTime({ vehicleTypes }: Problem, { travel, service }: Timing): boolean {
  if (vehicleTypes.every((type) => !type.break)) return true;
  const longest = Math.max(largest(travel), largest(service));
  return vehicleTypes.every(
    ({ break: rest, shiftStart, shiftEnd, maxDuration }) =>
      !rest ||
      (Math.max(rest.earliest, shiftStart) + longest <= rest.latest &&
        shiftStart < rest.earliest + rest.duration &&
        rest.latest + rest.duration <= shiftEnd &&
        maxDuration >= shiftEnd - shiftStart),
  );
}

function meanLoad({ taskCount }: Problem, { delivered, collected }: LoadMeasure): number {
  return (sum(delivered) + sum(collected ?? []) + 1) / taskCount;
}

/** A mode's mean service, and a tenth of the mean travel to it from a depot. */
function meanStep({ modeCount, vehicleTypes }: Problem, { travel, service }: PathMeasure): number {
  const row = vehicleTypes[0].startMode * modeCount;
  return (sum(service) + sum(travel.subarray(row, row + modeCount)) / 10 + 1) / modeCount;
}
