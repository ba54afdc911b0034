import { describe, expect, test } from 'vitest';
import { newStreets } from '../../../shared/planning/advice/new-streets';
import { dayChanges } from '../../../shared/planning/days/day-changes';
import { NO_EDITS } from '../../../shared/roads/edits/road-edits';
import { pointAlong } from '../../../shared/roads/lines';
import { withSplit } from '../../../shared/streets/choosing/street-edits';
import { councilDay, streetVisits } from '../../support/council.js';
import { GRID } from '../../support/dispatch.js';

/** Splits a street, and then its second part again. */
function splitTwice(day, id) {
  const split = (project, street) =>
    withSplit(project, street, pointAlong(street.line, 0.4), day.plan);
  const once = split(
    day.project,
    day.project.streets.find((street) => street.id === id),
  );
  const { streets, locks } = split(once, once.parts[1]);
  return day.edited({ streets, locks });
}

/** A route's streets and directions, with each part named as the street that it came from. */
const wholeStreets = ({ visits }) =>
  visits
    .filter(({ kind }) => kind === 'street')
    .map(({ ref, splitFrom, side }) => `${splitFrom?.at(-1) ?? ref} ${side}`);

describe.each(['both', 'each'])('a split street with sides: %s', (sides) => {
  const rounds = councilDay('refuse', GRID, () => ({ sides, properties: 100 }), {
    vehicles: { count: 12 },
  }).planned(1500);
  const [route, other] = rounds.plan.routes;
  const [first] = streetVisits({ routes: [route] });
  const tripled = (own) =>
    wholeStreets(own).flatMap((visit) =>
      visit.startsWith(`${first.ref} `) ? [visit, visit, visit] : visit,
    );
  const lockedBy = (visitCount) =>
    rounds.edited({ locks: { routes: [{ vehicleId: route.vehicleId, visitCount }], pins: [] } });

  test('is not new, and is driven as it was', () => {
    const split = splitTwice(rounds, first.ref);
    expect(newStreets(split.project, rounds.plan)).toEqual([]);
    const plan = split.auditedAfresh();
    expect(plan.routes.map(wholeStreets)).toEqual(rounds.plan.routes.map(tripled));
    expect(plan.distanceM).toBeCloseTo(rounds.plan.distanceM, 0);
    expect([plan.unserved, plan.breaches]).toEqual([[], []]);
  });

  test('keeps its round and day when new streets are fitted in', () => {
    const { plan } = splitTwice(rounds, first.ref).planned(1500, 2, 'fit-in');
    const streetsOf = (visits) => visits.map((visit) => visit.split(' ')[0]).sort();
    expect(plan.routes.map((own) => [own.day, streetsOf(wholeStreets(own))])).toEqual(
      rounds.plan.routes.map((own) => [own.day, streetsOf(tripled(own))]),
    );
    expect(dayChanges(rounds.plan, plan)).toEqual([]);
  });

  test('stays on a locked round', () => {
    const { plan } = splitTwice(lockedBy(null), first.ref).planned(500, 2);
    expect(wholeStreets(plan.routes[0])).toEqual(tripled(route));
  });

  test('stays within a lock on the first visits', () => {
    const split = splitTwice(lockedBy(1), first.ref);
    expect(split.project.locks.routes[0].visitCount).toBe(3);
    const { plan } = split.planned(500, 2);
    expect(wholeStreets(plan.routes[0]).slice(0, 3)).toEqual(tripled(route).slice(0, 3));
  });

  test('is listed if a part does change its day', () => {
    const split = splitTwice(rounds, first.ref);
    const after = split.auditedAfresh();
    const [part, ...rest] = after.routes[0].visits;
    const routes = after.routes
      .with(0, { ...after.routes[0], visits: rest })
      .with(1, { ...after.routes[1], visits: [...after.routes[1].visits, part] });
    expect(dayChanges(rounds.plan, { ...after, routes })).toEqual([
      {
        name: first.name,
        streetIds: [part.ref],
        fromDay: route.day,
        toDay: other.day,
        properties: part.properties,
      },
    ]);
  });
});

describe.each([
  ['both', 'turningPlaces'],
  ['each', 'turningPlaces'],
  ['each', 'drawnRoads'],
])('streets with sides: %s, cut by %s', (sides, kind) => {
  const rounds = councilDay('refuse', GRID, () => ({ sides, properties: 100 }), {
    vehicles: { count: 12 },
  }).planned(500);
  const [route] = rounds.plan.routes;
  const own = streetVisits({ routes: [route] });
  const cutIds = [...new Set([own[0].ref, own.find(({ side }) => side !== own[0].side).ref])];
  const edits = cutIds.flatMap((ref) =>
    [0.3, 0.6].map((share) => {
      const at = pointAlong(rounds.project.streets.find(({ id }) => id === ref).line, share);
      const edit = { id: ref + share, name: 'New' };
      return kind === 'turningPlaces'
        ? { ...edit, at }
        : { ...edit, line: [at, at.map((degrees) => degrees + 0.001)] };
    }),
  );
  const cut = (day) => day.edited({ roadEdits: { ...NO_EDITS, [kind]: edits } });
  const uncut = (day) => day.edited({ roadEdits: NO_EDITS });
  const tripled = (from) =>
    wholeStreets(from).flatMap((visit) =>
      cutIds.includes(visit.split(' ')[0]) ? [visit, visit, visit] : visit,
    );
  const lockedBy = (visitCount) =>
    rounds.edited({ locks: { routes: [{ vehicleId: route.vehicleId, visitCount }], pins: [] } });
  const kept = (day) => day.changed({ kind: 'routes', routes: [] });

  test('are driven as they were, and again when the edits are removed', () => {
    const day = kept(cut(rounds));
    expect(day.plan.routes.map(wholeStreets)).toEqual(rounds.plan.routes.map(tripled));
    expect(day.plan.distanceM).toBeLessThan(rounds.plan.distanceM + 1);
    expect([day.plan.unserved, day.plan.breaches]).toEqual([[], []]);
    expect(kept(uncut(day)).plan.routes).toEqual(rounds.plan.routes);
  });

  test('stay on a locked round', () => {
    const day = cut(lockedBy(null)).planned(200, 2);
    expect(wholeStreets(day.plan.routes[0])).toEqual(tripled(route));
    expect(wholeStreets(uncut(day).planned(200, 3).plan.routes[0])).toEqual(wholeStreets(route));
  });

  test('stay within a lock on the first visits, which grows and shrinks with them', () => {
    const countOf = ({ project }) => project.locks.routes[0].visitCount;
    const day = cut(lockedBy(1)).planned(200, 2);
    expect(wholeStreets(day.plan.routes[0]).slice(0, 3)).toEqual(tripled(route).slice(0, 3));
    expect([day, kept(cut(lockedBy(1))), kept(uncut(day))].map(countOf)).toEqual([3, 3, 1]);
  });
});
