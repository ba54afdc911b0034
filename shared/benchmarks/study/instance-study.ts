import { counted } from '../../base/units';
import { inFile } from '../../base/user-error';
import { Hierarchy, Sweep } from '../../graph/hierarchy';
import { decodeText } from '../../io/text/text';
import { demandOf } from '../../solver/model/features';
import { layOut, positionsOf } from '../../solver/model/layout';
import type { Problem } from '../../solver/model/problem';
import { auditInstance } from '../audit/audit-instance';
import type { ArcInstance, InstanceEdge } from '../formats/instance';
import { readInstance, withRules } from '../formats/read-instance';
import type { ChosenRules } from '../formats/read-instance';
import { writeSolution } from '../formats/solution-file';
import { arcGraph, arcModes } from '../problems/arc-graph';
import { costUnitsOf, instanceProblem, instanceRoutes } from '../problems/instance-problem';
import { pointFigure, pointsOf } from './study';
import type { PlanePoint, ProblemDrawing, Study } from './study';

export function instanceStudy(fileName: string, bytes: Uint8Array, rules: ChosenRules): Study {
  const instance = withRules(readInstance(fileName, bytes), rules);
  const problem = inFile(fileName, () => instanceProblem(instance));
  const figure =
    instance.kind === 'arcs'
      ? layOutArcs(instance, problem)
      : { ...pointFigure(problem, positionsOf(problem)), isLaidOut: problem.positions === null };
  const claim = /^COMMENT.*(?:optimal|best) value\s*:\s*([\d.]+)/im.exec(decodeText(bytes));
  const tasks = counted(problem.taskCount, instance.kind === 'arcs' ? 'required edge' : 'customer');
  const carries = demandOf(problem).some((demand) => demand > 0);
  return {
    problem,
    summary: {
      name: fileName.replace(/\.\w+$/, ''),
      description: carries
        ? `${tasks}, capacity ${instance.capacity}`
        : `A tour of ${problem.taskCount + 1} cities`,
      costUnits: costUnitsOf(instance),
      statedBest: (claim && Number(claim[1])) || null,
      rules: {
        rounding:
          instance.kind === 'nodes' && instance.metric === 'EUC_2D' ? instance.rounding : null,
        vehicles: instance.vehicles,
      },
      figure,
    },
    judge(solution) {
      const routes = instanceRoutes(instance, solution);
      const { cost, breaches } = auditInstance(instance, routes);
      return {
        cost,
        breaches,
        summary: counted(solution.routes.length, 'route'),
        solutionFile: writeSolution(routes, cost),
      };
    },
  };
}

/** Lays out the vertices, and gives the problem the middles of its edges as positions. */
function layOutArcs(instance: ArcInstance, problem: Problem): ProblemDrawing {
  const { required, optional } = instance;
  // A drawing takes no notice of one-way streets or turns.
  const edges = [...required, ...optional].map((edge) => ({ ...edge, shape: undefined }));
  const ids = [...new Set([instance.depot, ...edges.flatMap(({ from, to }) => [from, to])])];
  const places = ids.map((id) => ({ enter: `${id}`, leave: `${id}` }));
  const graph = arcGraph(
    { ...instance, required: edges, optional: [], turnCosts: undefined },
    places,
  );
  const sweep = new Sweep(
    new Hierarchy(graph.nodeCount, graph),
    graph.enter.subarray(0, ids.length),
  );
  const distancesFrom = (vertex: number): Float64Array => {
    sweep.from([{ node: graph.enter[vertex], cost: 0, time: 0 }]);
    return Float64Array.from(sweep.places, (place) => sweep.cost[place]);
  };
  const vertices = pointsOf(layOut(ids.length, distancesFrom));
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const lineOf = ({ from, to }: InstanceEdge): PlanePoint[] =>
    [from, to].map((id) => vertices[indexOf.get(id) ?? 0]);
  const lines = instance.required.map(lineOf);
  const tasks = lines.map(([a, b]): PlanePoint => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
  const [depot] = vertices;
  const entries = arcModes(instance).map((mode) => mode.entry);
  problem.positions = Float64Array.from([
    ...entries.flatMap((entry) => tasks[Math.abs(entry) - 1]),
    ...depot,
  ]);
  const modes = entries.map((entry) =>
    entry > 0 ? lines[entry - 1] : lines[-entry - 1].toReversed(),
  );
  return { tasks, depot, modes, otherEdges: instance.optional.map(lineOf), isLaidOut: true };
}
