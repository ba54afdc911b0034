import { newDepot } from '../../shared/model/defaults';
import { ROAD_CLASSES } from '../../shared/roads/road-classes';
import { streetsOfClasses } from '../../shared/streets/map-streets';
import { Day } from './dispatch.js';
import { at, projectOf, SQUARE, town } from './towns.js';

export function tipAt(x, y, changes = {}) {
  return { ...newDepot(at(x, y), 'Tip'), ...changes };
}

/** A project of a town's streets. `detailsOf` gives each its details, or null to leave it out. */
export function councilDay(job, map, detailsOf = () => ({}), rest = {}) {
  const streets = streetsOfClasses(map, ROAD_CLASSES).flatMap((street, index) => {
    const details = detailsOf(street, index);
    return details ? [{ ...street, ...details }] : [];
  });
  return new Day(projectOf(job, { streets, ...rest }), map);
}

/** The square's four sides with these tags, and closes at three corners to turn in, which have no work. */
export function squareDay(job, tags = {}, detailsOf = () => ({}), { settings, ...rest } = {}) {
  const sides = ['AB', 'BC', 'CD', 'DA'];
  const map = town(
    { ...SQUARE, E: [-100, -100], F: [1100, -100], G: [1100, 1100] },
    [...sides, 'AE', 'BF', 'CG'].map((name) => [name, tags[name]]),
  );
  return councilDay(
    job,
    map,
    (street, at) => sides.includes(street.name) && detailsOf(street, at),
    {
      ...rest,
      settings: { drivingSide: 'left', ...settings },
    },
  );
}

export const streetVisits = ({ routes }) =>
  routes.flatMap(({ visits }) => visits.filter(({ kind }) => kind === 'street'));

export const kindsOf = ({ visits }) => visits.map(({ kind }) => kind[0]).join('');
