import { expect, test } from 'vitest';
import { jobOf } from '../../../shared/jobs/jobs';
import { vehiclesOf, withNames } from '../../../shared/model/fleet';
import { canTakeUp, fleetFor, withFleet } from '../../../shared/model/fleet-changes';
import { REORDERED_NOTE } from '../../../shared/planning/advice/present-routes';
import { oneFewer, oneMore } from '../../../shared/planning/advice/what-if';
import { savingOver } from '../../../shared/sheets/figures/comparisons';
import { councilDay } from '../../support/council.js';
import { Day, HOUR, scattered } from '../../support/dispatch.js';
import { at, order, SQUARE, town } from '../../support/towns.js';

const namesOf = ({ routes }) => routes.map(({ vehicle }) => vehicle).sort();

test('rows with no sequence are not costed as the order of driving, and the saving says so', () => {
  const sentenceFor = (sequenceOf) => {
    const orders = [1, 3, 2, 4].map((x, row) =>
      order(`k${x}`, at(1000 * x, 0), { present: { route: 'North', sequence: sequenceOf(row) } }),
    );
    const { project, pipeline, plan } = Day.of(orders, {}, {}, null).planned(300);
    return savingOver(jobOf(project), pipeline.presentPlan(), plan, project.settings);
  };
  expect(sentenceFor((row) => row)).toMatch(/\(19%\) cheaper than the routes in the file\.$/);
  expect(sentenceFor(() => null)).toMatch(/\(0\.0%\)/);
  expect(sentenceFor(() => null)).toContain(REORDERED_NOTE);
});

test('present routes keep their names when taken up, changed and planned again', () => {
  const routes = ['North', '7', 'van 1'];
  const orders = scattered(6, (row) => ({ present: { route: routes[row % 3], sequence: row } }));
  const given = Day.of(orders, { count: 3, capacityKg: 20 });
  const present = given.pipeline.presentPlan();
  const day = given.with({ edit: fleetFor(given.project, present), plan: present });
  for (const plan of [present, day.auditedAfresh(), day.planned(50).plan])
    expect(namesOf(plan)).toEqual(['North', 'Route 7', 'Van 1']);
  expect(day.pipeline.presentPlan().routes).toEqual(present.routes);
});

test('rounds that share a name are told apart by their days', () => {
  const detailsOf = (_, at) => ({ presentRoute: 'R1', presentDay: at + 1 });
  const day = councilDay('refuse', town(SQUARE, [['AB'], ['BC']]), detailsOf);
  expect(namesOf(day.pipeline.presentPlan())).toEqual(['R1 Monday', 'R1 Tuesday']);
});

test('a name belongs to one vehicle, and an empty one gives back the usual name', () => {
  const named = (day, number, name) =>
    day.edited(withNames(day.project, new Map([[day.van(number), name]])));
  const names = ({ project }) => vehiclesOf(project).map(({ name }) => name);
  const day = named(named(Day.of([], { count: 2 }), 1, 'North'), 2, 'North');
  expect([names(day), names(named(day, 2, ''))]).toEqual([
    ['Van 1', 'North'],
    ['Van 1', 'Van 2'],
  ]);
});

test('once the day is under way, no plan or what-if can undo what has happened', () => {
  const orders = scattered(8, (row) => ({
    serviceS: 1200,
    present: { route: 'A', sequence: row },
  }));
  const before = Day.of(orders, { count: 2, capacityKg: 40 }).planned(300);
  const day = before.at(8 * HOUR);
  const fleet = oneMore(day.project);
  const whatIf = day.edited(withFleet(day.project, fleet)).planned(50).plan;
  const kept = day.edited({ keptPlans: [{ id: whatIf.id, name: 'One more', fleet }] });
  expect(canTakeUp(before.project, before.plan)).toBe(true);
  expect(canTakeUp(kept.project, before.plan)).toBe(false);
  expect(canTakeUp(kept.project, whatIf)).toBe(true);
  expect(canTakeUp(kept.at(9 * HOUR).project, whatIf)).toBe(false);
  expect(oneFewer(before.project, before.plan)).not.toBeNull();
  expect([oneFewer(day.project, day.plan), day.pipeline.presentPlan()]).toEqual([null, null]);
});
