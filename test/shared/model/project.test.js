import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readProjectFile, writeProjectFile } from '../../../shared/io/projects/project-file';
import { JOBS } from '../../../shared/jobs/jobs';
import { copyOf } from '../../../shared/model/copy';
import { patched, patchOf } from '../../../shared/model/edit';
import { countOf, withCount } from '../../../shared/model/fleet';
import { isStale } from '../../../shared/model/input-hash';
import { FORMAT_VERSION } from '../../../shared/model/migrations/migrate';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { Day } from '../../support/dispatch.js';
import { bytes } from '../../support/instances.js';

const fixture = (job, version = 1) =>
  new Uint8Array(readFileSync(new URL(`../../fixtures/${job}-v${version}.gaps`, import.meta.url)));
const bundle = readProjectFile('fixture', fixture('deliveries'), JOBS);
const { project, plans } = bundle;

function withDocument(change) {
  const entries = unzipSync(fixture('deliveries'));
  const document = JSON.parse(new TextDecoder().decode(entries['project.json']));
  change(document, entries);
  return zipSync({ ...entries, 'project.json': strToU8(JSON.stringify(document)) });
}

test('a plan of version 1 can be changed by hand', () => {
  const day = new Day(project, readRoadMap('fixture', bundle.mapSource), plans[0]);
  const { refs } = day.changed({ kind: 'reverse', vehicleId: day.van(1) });
  expect(refs['Van 1']).toEqual(day.refs['Van 1'].toReversed());
});

test('a project survives being written and read', () => {
  expect(readProjectFile('copy', writeProjectFile(bundle), JOBS)).toEqual(bundle);
});

test.each([
  [bytes('Order ref,Customer'), 'a.gaps: this is not a GAPS project file'],
  [fixture('deliveries').subarray(0, 500), 'damaged or cut short'],
  [zipSync({ 'notes.txt': bytes('hello') }), 'this is not a GAPS project file'],
  [
    withDocument((document) => (document.version = FORMAT_VERSION + 1)),
    'saved by a newer GAPS Route Planner',
  ],
  [
    withDocument((document) => (document.project.orders[1].weightKg = 'a lot')),
    'damaged at project.orders.1.weightKg',
  ],
  [
    withDocument(({ project: own }) => (own.job = 'mowing')),
    'is not a job that this version can plan',
  ],
  [
    withDocument(({ project: own }) => (own.settings.collectsLast = 3)),
    'damaged at project.jobSettings.collectsLast',
  ],
  [withDocument((_, entries) => delete entries.map), 'the project’s map is missing'],
])('a wrong project file %# is refused with its cause', (file, message) => {
  expect(() => readProjectFile('a.gaps', file, JOBS)).toThrow(message);
});

test('an edit returns its inverse', () => {
  const edited = patched(project, patchOf(project, { name: 'Tuesday', orders: [] }));
  expect(edited.project).toEqual({ ...project, name: 'Tuesday', orders: [] });
  expect(patched(edited.project, edited.inverse).project).toEqual(project);
});

test('a plan goes stale when its inputs change, and only then', () => {
  const [van] = project.vehicleTypes;
  const staleAfter = (edit) => isStale(plans[0], { ...project, ...edit });
  expect(staleAfter({ name: 'Tuesday', settings: { ...project.settings, units: 'miles' } })).toBe(
    false,
  );
  expect(staleAfter(withCount(project, van.id, countOf(project, van) + 1))).toBe(true);
  expect(staleAfter({ vehicleTypes: [{ ...van, heightM: 3 }] })).toBe(true);
  expect(staleAfter({ settings: { ...project.settings, uTurns: 'ban' } })).toBe(true);
  expect(
    staleAfter({
      roadEdits: readProjectFile('fixture', fixture('deliveries', 2), JOBS).project.roadEdits,
    }),
  ).toBe(true);
  expect(staleAfter({ orders: project.orders.slice(1) })).toBe(true);
});

test('a copy has ids of its own, and its plan is as fresh as the original’s', () => {
  const copy = copyOf(bundle);
  const ids = ({ project: { id, map, planId } }) => [id, map.id, planId];
  expect(new Set([...ids(copy), ...ids(bundle)]).size).toBe(6);
  expect([copy.project.planId, isStale(copy.plans[0], copy.project)]).toEqual([
    copy.plans[0].id,
    false,
  ]);
});
