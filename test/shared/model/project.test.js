import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { copyOf } from '../../../shared/io/projects/copy';
import { readProjectFile, writeProjectFile } from '../../../shared/io/projects/project-file';
import { applyEdit } from '../../../shared/model/edit';
import { isStale } from '../../../shared/model/fingerprint';
import { servedCount } from '../../../shared/model/plan-figures';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { Day } from '../../support/dispatch.js';
import { bytes } from '../../support/instances.js';
import { planOf } from '../../support/towns.js';

const fixture = (job, version = 1) =>
  new Uint8Array(readFileSync(new URL(`../../fixtures/${job}-v${version}.gaps`, import.meta.url)));
const bundle = readProjectFile('fixture', fixture('deliveries'));
const { project, plans } = bundle;

function withDocument(change) {
  const entries = unzipSync(fixture('deliveries'));
  const document = JSON.parse(new TextDecoder().decode(entries['project.json']));
  change(document, entries);
  return zipSync({ ...entries, 'project.json': strToU8(JSON.stringify(document)) });
}

test.each([
  ['deliveries', 1],
  ['gritting', 1],
  ['deliveries', 2],
  ['deliveries', 3],
])('a file for %s of version %i opens whole, and can be planned again', (job, version) => {
  const opened = readProjectFile('fixture', fixture(job, version));
  const stored = JSON.parse(
    new TextDecoder().decode(unzipSync(fixture(job, version))['project.json']),
  );
  expect(opened).toMatchObject({
    project: stored.project,
    plans: stored.plans,
    days: stored.days ?? [],
  });
  expect(isStale(opened.plans[0], opened.project)).toBe(false);
  const plan = planOf(opened.project, readRoadMap('fixture', opened.mapSource));
  expect(servedCount(plan)).toBe(servedCount(opened.plans[0]));
});

test('a plan of version 1 can be changed by hand', () => {
  const day = new Day(project, readRoadMap('fixture', bundle.mapSource), plans[0]);
  const { refs } = day.changed({ kind: 'reverse', vehicleId: day.van(1) });
  expect(refs['Van 1']).toEqual(day.refs['Van 1'].toReversed());
});

test('a project survives being written and read', () => {
  expect(readProjectFile('copy', writeProjectFile(bundle))).toEqual(bundle);
});

test.each([
  [bytes('Order ref,Customer'), 'a.gaps: this is not a GAPS project file'],
  [fixture('deliveries').subarray(0, 500), 'damaged or cut short'],
  [zipSync({ 'notes.txt': bytes('hello') }), 'this is not a GAPS project file'],
  [withDocument((document) => (document.version = 4)), 'saved by a newer GAPS Route Planner'],
  [
    withDocument((document) => (document.project.orders[1].weightKg = 'a lot')),
    'damaged at project.orders.1.weightKg',
  ],
  [withDocument((_, entries) => delete entries.map), 'the project’s map is missing'],
])('a wrong project file %# is refused with its cause', (file, message) => {
  expect(() => readProjectFile('a.gaps', file)).toThrow(message);
});

test('an edit returns its inverse', () => {
  const edited = applyEdit(project, { name: 'Tuesday', orders: [] });
  expect(edited.project).toEqual({ ...project, name: 'Tuesday', orders: [] });
  expect(applyEdit(edited.project, edited.inverse).project).toEqual(project);
});

test('a plan goes stale when its inputs change, and only then', () => {
  const [van] = project.vehicleTypes;
  const staleAfter = (edit) => isStale(plans[0], applyEdit(project, edit).project);
  expect(staleAfter({ name: 'Tuesday', settings: { ...project.settings, units: 'miles' } })).toBe(
    false,
  );
  expect(staleAfter({ vehicleTypes: [{ ...van, count: van.count + 1 }] })).toBe(true);
  expect(staleAfter({ vehicleTypes: [{ ...van, heightM: 3 }] })).toBe(true);
  expect(staleAfter({ settings: { ...project.settings, uTurns: 'ban' } })).toBe(true);
  expect(
    staleAfter({
      roadEdits: readProjectFile('fixture', fixture('deliveries', 2)).project.roadEdits,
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
