import { newDepot } from '../../shared/model/defaults';
import { ROAD_CLASSES } from '../../shared/roads/road-classes';
import { streetsOfClasses } from '../../shared/streets/map-streets';
import { Day } from './dispatch.js';
import { at, projectOf } from './towns.js';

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

export const streetVisits = ({ routes }) =>
  routes.flatMap(({ visits }) => visits.filter(({ kind }) => kind === 'street'));

export const kindsOf = ({ visits }) => visits.map(({ kind }) => kind[0]).join('');
