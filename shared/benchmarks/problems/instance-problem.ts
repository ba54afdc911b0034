import { UserError } from '../../base/user-error';
import { checkModeCount } from '../../planning/tasks/size-limits';
import type { Problem, Solution, SolvedRoute } from '../../solver/model/problem';
import { withMatrices } from '../../solver/model/travel/tables';
import type { Instance, InstanceRoutes } from '../formats/instance';
import { arcModes } from './arc-graph';
import { arcProblem } from './arc-problem';
import { nodeProblem, nodesOfModes, vehicleKinds } from './node-problem';
import { unitsFor } from './node-units';

/** Without matrices wherever the solver can work out travel for itself. */
export function leanProblem(instance: Instance): Problem {
  return instance.kind === 'nodes' ? nodeProblem(instance) : arcProblem(instance);
}

export function instanceProblem(instance: Instance): Problem {
  const problem = leanProblem(instance);
  checkModeCount(problem.modeCount);
  return withMatrices(problem);
}

/** How many of the problem's units of cost make one of the file's. */
export function costUnitsOf(instance: Instance): number {
  return instance.kind === 'nodes' ? unitsFor(instance) : 1;
}

/** A solution's routes in the numbers that the instance's file uses. */
export function instanceRoutes(instance: Instance, solution: Solution): InstanceRoutes {
  const numbers = numbersOfModes(instance);
  const routes = solution.routes.map(({ modes }) => modes.map((mode) => numbers[mode]));
  const places = placesOfTypes(instance);
  if (places.length === 1) return routes;
  const byVehicle: InstanceRoutes = places.flat().map(() => []);
  solution.routes.forEach(
    ({ vehicleType }, route) => (byVehicle[places[vehicleType].shift() ?? 0] = routes[route]),
  );
  return byVehicle;
}

/** The inverse of `instanceRoutes`: a file's routes, for the solver to start from. */
export function solverRoutes(instance: Instance, routes: InstanceRoutes): SolvedRoute[] {
  const modeOf = new Map(numbersOfModes(instance).map((number, mode) => [number, mode]));
  const places = placesOfTypes(instance);
  return routes.map((route, place) => ({
    vehicleType: Math.max(
      places.findIndex((own) => own.includes(place)),
      0,
    ),
    modes: route.map((number) => {
      const mode = modeOf.get(number);
      if (mode === undefined)
        throw new UserError(`route ${place + 1} has ${number}, which is no stop of this problem.`);
      return mode;
    }),
  }));
}

function numbersOfModes(instance: Instance): number[] {
  return instance.kind === 'nodes'
    ? nodesOfModes(instance)
    : arcModes(instance).map((mode) => mode.entry);
}

function placesOfTypes(instance: Instance): number[][] {
  return instance.kind === 'nodes' ? vehicleKinds(instance).map((kind) => kind.places) : [[]];
}
