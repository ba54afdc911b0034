import { expect, test } from 'vitest';
import { streetTooltip } from '../../renderer/features/streets/street-tooltip';
import { routesOfStreet } from '../../renderer/state/chosen-streets';
import { squareDay, streetVisits } from '../support/council.js';

test('a street whose lanes are on two routes names both', () => {
  const { project, plan } = squareDay('ploughing').planned(50);
  const [street] = project.streets;
  const routes = streetVisits(plan)
    .filter(({ ref }) => ref === street.id)
    .map((visit, at) => ({
      vehicle: `Plough ${at + 1}`,
      visits: [{ ...visit, startS: 3600 * (5 - at) }],
    }));
  const shared = { ...plan, routes };
  expect(routesOfStreet(shared, street.id)).toEqual([0, 1]);
  expect(streetTooltip(street, shared)).toEqual([
    street.name,
    'Plough 1, at 05:00',
    'Plough 2, at 04:00',
  ]);
});
