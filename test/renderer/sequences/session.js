import { ProjectDocument } from '../../../renderer/state/document.svelte';
import { MapState } from '../../../renderer/state/map-state.svelte';
import { PanelState } from '../../../renderer/state/panel-state.svelte';
import { Proposal } from '../../../renderer/state/proposal.svelte';
import { ProjectQueries } from '../../../renderer/state/queries.svelte';
import { SelectionState } from '../../../renderer/state/selection-state.svelte';
import { Database } from '../../../renderer/storage/database';
import { ProjectStore } from '../../../renderer/storage/project-store';
import { FREQUENCIES } from '../../../shared/model/street-schema';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { packRoadMap } from '../../../shared/roads/road-map';
import { streetsOfClasses } from '../../../shared/streets/map-streets';
import { tipAt } from '../../support/council.js';
import { HOUR } from '../../support/dispatch.js';
import { bytes } from '../../support/instances.js';
import { at, order, osmXml, projectOf } from '../../support/towns.js';
import { internalErrors } from './in-process.js';

const MAP_SOURCE = bytes(
  osmXml(
    {
      ...Object.fromEntries(
        [...'ABCDEFGHI'].map((letter, index) => [
          letter,
          [1000 * (index % 3), 1000 * Math.floor(index / 3)],
        ]),
      ),
      ...{ R: [1000, 2050], W: [1000, -20], X: [2060, -20], Y: [2020, -60] },
    },
    [
      ...[['ABC'], ['DEF', { oneway: 'yes' }], ['GHI'], ['ADG'], ['BEH'], ['CFI']],
      ...[['BW'], ['HR'], ['CX', { junction: 'roundabout' }], ['XYC', { junction: 'roundabout' }]],
    ],
  ),
);
export const MAP = readRoadMap('town.osm', MAP_SOURCE);
const PACKED = packRoadMap(MAP);
export const STREETS = streetsOfClasses(MAP, ['residential']);

/** Long ago, so that every day that is left is a past day. */
export const FIRST_DATE = '2020-03-01';

export const placeOf = (number) => at(60 + ((number * 373) % 1880), 1000 * (number % 3) + 10);

/** Fleets that are only just large enough, so that work is often left out. */
const STARTS = {
  deliveries: () => ({
    date: FIRST_DATE,
    orders: Array.from({ length: 7 }, (_, number) =>
      order(`o${number}`, placeOf(number), { serviceS: 1500, weightKg: 20 }),
    ),
    vehicles: { count: 3, capacityKg: 70, shiftEndS: 12 * HOUR },
  }),
  gritting: () => ({ streets: STREETS.slice(2), vehicles: { count: 3, capacityKg: 600 } }),
  refuse: () => ({
    streets: STREETS.slice(2),
    tips: [tipAt(2000, 1500)],
    orders: [order('bin', placeOf(4), { weightKg: 200 })],
    vehicles: { count: 4, capacityKg: 3000, shiftEndS: 9.5 * HOUR },
    settings: { collectionDays: 2 },
  }),
  sweeping: () => ({
    streets: STREETS.slice(2).map((street, at) => ({ ...street, frequency: FREQUENCIES[at % 3] })),
    tips: [tipAt(2000, 1500)],
    vehicles: { count: 4, capacity: [300, null, 100], shiftEndS: 7.75 * HOUR },
    settings: { workingDays: 2 },
  }),
  ploughing: () => ({
    streets: STREETS.slice(2).map((street, at) => ({ ...street, priority: 1 + (at % 3) })),
    vehicles: { count: 2, shiftEndS: 4.6 * HOUR },
  }),
};

/** An open project with the window's own state, and what a user would remember of it. */
export class Session {
  /** The project before each edit that can be undone, and after each that can be redone. */
  undone = [];
  history = [];
  /** By the id under which each was stored: a day as it was left. */
  leftDays = new Map();

  static async start(jobId) {
    const session = new Session();
    session.database = new Database(crypto.randomUUID());
    const project = projectOf(jobId, STARTS[jobId]());
    await new ProjectStore(session.database).saveWhole(project, {
      map: { source: MAP_SOURCE, roads: PACKED },
    });
    await session.open(project.id);
    return session;
  }

  /** From the database alone, as after a restart. */
  async open(projectId) {
    this.closeQueries?.();
    const store = new ProjectStore(this.database);
    const doc = await ProjectDocument.open((await store.row(projectId)).project, {
      store,
      buildRoads: async () => PACKED,
      onLoadFailure: (error) => internalErrors.push(error),
    });
    const selection = new SelectionState(doc);
    const queries = new ProjectQueries();
    Object.assign(this, { doc, selection, queries, history: [], undone: [] });
    Object.assign(this, { panel: new PanelState(doc, selection), mapState: new MapState() });
    this.proposal = new Proposal(doc, queries);
    this.closeQueries = queries.open(doc.packedRoads);
    let last = doc.project;
    doc.observe({
      afterChange: () => {
        if (!this.isUndoing) [this.history, this.undone] = [[...this.history, last], []];
        last = doc.project;
      },
    });
  }

  async close() {
    this.closeQueries();
    await this.doc.settled();
    await this.database.delete();
  }

  get state() {
    const { project, savedPlan: plan, planIsStale } = this.doc;
    return { project, plan, isFresh: plan !== null && !planIsStale };
  }
}
