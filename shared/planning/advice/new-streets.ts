import type { Plan } from '../../model/plan';
import { workOf } from '../../model/plan-figures';
import type { Project } from '../../model/project';
import type { Street } from '../../model/street-schema';
import { streetIdOf } from '../../model/streets';

/** The project's streets that are on no route, less those that the plan found impossible. The parts of a split street are not new. */
export function newStreets({ streets }: Project, { routes, unserved }: Plan): Street[] {
  const impossible = unserved.filter(({ reason }) => reason !== 'fleet');
  const known = new Set([...routes.flatMap(workOf), ...impossible].map(({ id }) => streetIdOf(id)));
  return streets.filter(
    ({ id, splitFrom = [] }) => ![id, ...splitFrom].some((own) => known.has(own)),
  );
}
