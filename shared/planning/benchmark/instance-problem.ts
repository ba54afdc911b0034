import type { Instance, InstanceRoutes } from '../../formats/benchmark/instance';
import type { Problem, Solution, SolvedRoute } from '../../solver/problem';
import { withMatrices } from '../../solver/travel/tables';
import { UserError } from '../../user-error';
import { checkWayCount } from '../problem-size';
import { arcWays } from './arc-graph';
import { arcProblem } from './arc-problem';
import { nodeProblem, nodesOfWays, vehicleKinds } from './node-problem';
import { unitsFor } from './node-units';

/** Without matrices wherever the solver can work out travel for itself. */
export function leanProblem(instance: Instance): Problem {
  return instance.kind === 'nodes' ? nodeProblem(instance) : arcProblem(instance);
}

export function instanceProblem(instance: Instance): Problem {
  const problem = leanProblem(instance);
  checkWayCount(problem.wayCount);
  return withMatrices(problem);
}

/** How many of the problem's units of cost make one of the file's. */
export function costUnitsOf(instance: Instance): number {
  return instance.kind === 'nodes' ? unitsFor(instance) : 1;
}

/** A solution's routes in the numbers that the instance's file uses. */
export function instanceRoutes(instance: Instance, solution: Solution): InstanceRoutes {
  const numbers = numbersOfWays(instance);
  const routes = solution.routes.map(({ ways }) => ways.map((way) => numbers[way]));
  const places = placesOfTypes(instance);
  if (places.length === 1) return routes;
  const byVehicle: InstanceRoutes = places.flat().map(() => []);
  solution.routes.forEach(
    ({ vehicleType }, route) => (byVehicle[places[vehicleType].shift() ?? 0] = routes[route]),
  );
  return byVehicle;
}

/** The other way: a file's routes, for the solver to start from. */
export function solverRoutes(instance: Instance, routes: InstanceRoutes): SolvedRoute[] {
  const wayOf = new Map(numbersOfWays(instance).map((number, way) => [number, way]));
  const places = placesOfTypes(instance);
  return routes.map((route, place) => ({
    vehicleType: Math.max(
      places.findIndex((own) => own.includes(place)),
      0,
    ),
    ways: route.map((number) => {
      const way = wayOf.get(number);
      if (way === undefined)
        throw new UserError(`route ${place + 1} has ${number}, which is no stop of this problem.`);
      return way;
    }),
  }));
}

function numbersOfWays(instance: Instance): number[] {
  return instance.kind === 'nodes'
    ? nodesOfWays(instance)
    : arcWays(instance).map((way) => way.entry);
}

function placesOfTypes(instance: Instance): number[][] {
  return instance.kind === 'nodes' ? vehicleKinds(instance).map((kind) => kind.places) : [[]];
}
