import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readProjectFile, writeProjectFile } from '../../../shared/io/projects/project-file';
import { JOBS } from '../../../shared/jobs/jobs';
import { copyOf } from '../../../shared/model/copy';
import { openDay } from '../../../shared/model/days';
import { migrate } from '../../../shared/model/migrations/migrate';
import { countOf } from '../../../shared/model/fleet';
import { withFleet } from '../../../shared/model/fleet-changes';
import { isStale } from '../../../shared/model/input-hash';
import { servedCount } from '../../../shared/model/plan-figures';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { Day } from '../../support/dispatch.js';

const first = (list) => list.at(0) ?? null;

/** A record in the words of versions 1 to 3, so that every field which they stored can be compared. */
function asReleased(value, holder = '') {
  if (Array.isArray(value)) return value.map((item) => asReleased(item, holder));
  if (typeof value !== 'object' || value === null) return value;
  const own = Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, asReleased(part, key)]),
  );
  const pair = (load, kg, m3) => load && { [kg]: load[0] ?? null, [m3]: load[1] ?? null };
  const { load, capacity, peakLoad, onBoard, windows, hours, breaks, avoid } = value;
  return {
    ...own,
    ...pair(load, holder === 'visits' ? 'quantityKg' : 'weightKg', 'volumeM3'),
    ...pair(capacity, 'capacityKg', 'capacityM3'),
    ...pair(peakLoad, 'loadKg', 'loadM3'),
    ...pair(onBoard, 'onBoardKg', 'onBoardM3'),
    ...(windows && { fromS: null, toS: null, ...windows[0] }),
    ...(hours && {
      hours: hours[0],
      opensS: hours[0]?.fromS ?? null,
      closesS: hours[0]?.toS ?? null,
    }),
    ...(breaks && { break: first(breaks) }),
    ...(avoid && { avoid: avoid[0] }),
    ...(value.vehicles && {
      vehicleTypes: own.vehicleTypes.map((type) => ({ ...type, count: countOf(value, type) })),
    }),
  };
}

// With how many plans the release itself finds out of date: on show, and kept.
describe.each([
  ['deliveries-v1', 0, 0],
  ['gritting-v1', 0, 0],
  ['deliveries-v2', 0, 0],
  ['deliveries-v3', 1, 0],
  ['deliveries-days-v3', 0, 1],
  ['gritting-v3', 0, 0],
  ['refuse-v3', 0, 0],
])('%s', (name, ...staleCounts) => {
  const bytes = new Uint8Array(
    readFileSync(new URL(`../../fixtures/${name}.gaps`, import.meta.url)),
  );
  const stored = JSON.parse(new TextDecoder().decode(unzipSync(bytes)['project.json']));
  const opened = readProjectFile(name, bytes, JOBS);
  const map = readRoadMap(name, opened.mapSource);
  const daysOf = ({ project, days }) => [
    project,
    ...days.map((day) => ({ ...project, ...openDay(project, day).edit })),
  ];
  const planWith = ({ plans }, id) => plans.find((plan) => plan.id === id);

  test('opens whole', () => {
    const { settings, ...project } = stored.project;
    // The settings of other jobs had no effect.
    const kept = { ...opened.project.settings, ...opened.project.jobSettings };
    const others = JOBS.filter(({ id }) => id !== project.job).flatMap((job) =>
      Object.keys(job.settingsSchema.parse({})),
    );
    expect(kept).toMatchObject(
      Object.fromEntries(Object.entries(settings).filter(([key]) => !others.includes(key))),
    );
    expect(asReleased({ ...opened, mapSource: null })).toMatchObject({
      project,
      plans: stored.plans.map((plan) => ({ ...plan, inputs: expect.any(String) })),
      days: stored.days ?? [],
    });
  });

  test.each([
    ['as it is read', opened],
    ['as a copy', copyOf(opened)],
    ['once it is saved again', readProjectFile(name, writeProjectFile(opened), JOBS)],
  ])('has its plans as up to date as they were, %s', (_, bundle) => {
    const days = daysOf(bundle);
    const shown = days.filter((day) => day.planId && isStale(planWith(bundle, day.planId), day));
    const kept = days.flatMap((day) =>
      day.keptPlans.filter(({ id, fleet }) =>
        isStale(planWith(bundle, id), { ...day, ...(fleet && withFleet(day, fleet)) }),
      ),
    );
    expect([shown.length, kept.length]).toEqual(staleCounts);
  });

  test('can be planned again, and its routes driven again take no longer', () => {
    for (const project of daysOf(opened).filter(({ planId }) => planId)) {
      const day = new Day(project, map, planWith(opened, project.planId));
      expect(servedCount(day.planned(1000).plan)).toBeGreaterThanOrEqual(servedCount(day.plan));
      const again = day.auditedAfresh();
      expect([servedCount(again), again.breaches]).toEqual([
        servedCount(day.plan),
        day.plan.breaches,
      ]);
      expect(again.distanceM).toBeLessThanOrEqual(day.plan.distanceM + 0.01);
    }
  });
});

test('a value that is only out of range keeps a file from opening, but not the database', () => {
  const bytes = readFileSync(new URL('../../fixtures/deliveries-v3.gaps', import.meta.url));
  const stored = JSON.parse(new TextDecoder().decode(unzipSync(bytes)['project.json']));
  stored.project.settings.speedFactor = 9;
  expect(migrate(stored, 3).faults).toEqual([expect.stringContaining('settings.speedFactor')]);
  const { project, faults } = migrate(stored, 3, { keepsOutOfRange: true });
  expect([project.settings.speedFactor, faults]).toEqual([9, []]);
});

test('a file of version 4 opens as it was stored, with its plan up to date', () => {
  const bytes = readFileSync(new URL('../../fixtures/deliveries-v4.gaps', import.meta.url));
  const { project, plans, days } = JSON.parse(
    new TextDecoder().decode(unzipSync(bytes)['project.json']),
  );
  const opened = readProjectFile('fixture', new Uint8Array(bytes), JOBS);
  expect(opened).toMatchObject({ project, plans, days });
  const shown = opened.plans.find(({ id }) => id === project.planId);
  expect(isStale(shown, opened.project)).toBe(false);
});
