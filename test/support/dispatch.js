import { jobOf } from '../../shared/jobs/jobs';
import { vehiclesOf } from '../../shared/model/fleet';
import { workOf } from '../../shared/model/plan-figures';
import { draftOf } from '../../shared/planning/routes/draft';
import { MANIFEST } from '../../shared/sheets/document/manifest';
import { solve } from '../../shared/solver/methods/methods';
import { at, order, pipelineOf, projectOf, town } from './towns.js';

export const HOUR = 3600;

/** Four streets each way, a kilometre apart. */
export const GRID = town(
  Object.fromEntries(
    [...'ABCDEFGHIJKLMNOP'].map((letter, index) => [
      letter,
      [1000 * (index % 4), 1000 * (index >> 2)],
    ]),
  ),
  ['ABCD', 'EFGH', 'IJKL', 'MNOP', 'AEIM', 'BFJN', 'CGKO', 'DHLP'].map((letters) => [letters]),
);

/** Orders o0, o1… scattered along the grid's streets. */
export function scattered(count, changesOf = () => ({})) {
  return Array.from({ length: count }, (_, index) =>
    order(
      `o${index}`,
      at(50 + ((index * 1171) % 2900), 1000 * ((index * 7) % 4) + 10),
      changesOf(index),
    ),
  );
}

/** A project and its plan, as a dispatcher takes them through a day. Each step gives a new one. */
export class Day {
  constructor(project, map = GRID, plan = null) {
    Object.assign(this, { project, map, plan });
  }

  static of(orders, vehicles = {}, rest = {}, map = GRID) {
    return new Day(
      projectOf('deliveries', { orders, vehicles, hasMap: map !== null, ...rest }),
      map,
    );
  }

  get pipeline() {
    return (this.openPipeline ??= pipelineOf(this.project, this.map));
  }

  get draft() {
    return draftOf(this.plan, this.project);
  }

  /** The references on each route, by vehicle name. */
  get refs() {
    return Object.fromEntries(
      this.plan.routes.map((route) => [route.vehicle, workOf(route).map(({ ref }) => ref)]),
    );
  }

  get reasons() {
    return Object.fromEntries(this.plan.unserved.map(({ ref, reason }) => [ref, reason]));
  }

  van(number) {
    return vehiclesOf(this.project)[number - 1].id;
  }

  edited(edit) {
    return new Day({ ...this.project, ...edit }, this.map, this.plan);
  }

  planned(iterations = 3000, seed = 1, start = 'afresh') {
    const search = this.pipeline.prepare({ previous: this.plan, start });
    const settings = {
      method: 'auto',
      improvers: null,
      tuning: {},
      deadline: null,
      stream: 0,
      iterations,
      seed,
    };
    let best;
    for (best of solve(search.problem, settings)) search.note(best);
    const locks = search.changedLocks;
    return new Day(
      locks ? { ...this.project, locks } : this.project,
      this.map,
      search.finish(best),
    );
  }

  /** The plan with every route driven again from its list of visits, as if it were out of date. */
  auditedAfresh() {
    return this.pipeline.change({ ...this.plan, inputs: '' }, { kind: 'routes', routes: [] }).plan;
  }

  preview(change) {
    return this.pipeline.change(this.plan, change).effect;
  }

  changed(change) {
    const { plan, locks } = this.pipeline.change(this.plan, change);
    return new Day({ ...this.project, locks }, this.map, plan);
  }

  offers(id) {
    return this.pipeline.offers(this.plan, id);
  }

  remedies(id) {
    return this.pipeline.remedies(this.plan, id);
  }

  at(nowS) {
    return this.with(this.pipeline.setNow(this.plan, nowS));
  }

  brokenDown(vehicleId, atS, goodsFrom = 'vehicle') {
    return this.with(this.pipeline.breakDown(this.plan, { vehicleId, atS, goodsFrom }));
  }

  with({ edit, plan }) {
    return new Day({ ...this.project, ...edit }, this.map, plan);
  }

  remedied({ edit, change }) {
    return this.edited(edit).changed(change);
  }
}

/** The tables on a route's sheets, but for its directions. */
export function tablesOf({ project, plan }, index) {
  const pack = {
    job: jobOf(project),
    project,
    plan,
    index: null,
    room: { width: 500, overviewHeight: 400 },
    prints: (section) => section === 'list' || section === 'loading',
  };
  return MANIFEST.lists({ pack, route: plan.routes[index], index, rows: [] }).filter(
    ({ kind }) => kind === 'table',
  );
}
