import type { ArcInstance, InstanceEdge } from '../../formats/benchmark/instance';
import { readInstance, withRules } from '../../formats/benchmark/read-instance';
import type { ChosenRules } from '../../formats/benchmark/read-instance';
import { writeSolution } from '../../formats/benchmark/solution-file';
import { decodeText } from '../../formats/text';
import { layOut, positionsOf } from '../../solver/layout';
import type { Problem } from '../../solver/problem';
import { counted } from '../../units';
import { inFile } from '../../user-error';
import { auditInstance } from '../benchmark/audit-instance';
import { costUnitsOf, instanceProblem, instanceRoutes } from '../benchmark/instance-problem';
import { VertexGraph } from '../benchmark/vertex-graph';
import { pointFigure, pointsOf } from './study';
import type { Figure, PlanePoint, Study } from './study';

export function instanceStudy(fileName: string, bytes: Uint8Array, rules: ChosenRules): Study {
  const instance = withRules(readInstance(fileName, bytes), rules);
  const problem = inFile(fileName, () => instanceProblem(instance));
  const figure =
    instance.kind === 'arcs'
      ? layOutArcs(instance, problem)
      : { ...pointFigure(problem, positionsOf(problem)), isLaidOut: problem.positions === null };
  const claim = /^COMMENT.*(?:optimal|best) value\s*:\s*([\d.]+)/im.exec(decodeText(bytes));
  const tasks = counted(problem.taskCount, instance.kind === 'arcs' ? 'required edge' : 'customer');
  const carries = problem.demand.some((demand) => demand > 0);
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
        summary: counted(routes.length, 'route'),
        solutionFile: writeSolution(routes, cost),
      };
    },
  };
}

/** Lays out the vertices, and gives the problem the middles of its edges as positions. */
function layOutArcs(instance: ArcInstance, problem: Problem): Figure {
  const graph = new VertexGraph(instance);
  const vertices = pointsOf(layOut(graph.vertexCount, (vertex) => graph.distancesFrom(vertex)));
  const lineOf = ({ from, to }: InstanceEdge): PlanePoint[] =>
    [from, to].map((id) => vertices[graph.indexOf(id)]);
  const lines = instance.required.map(lineOf);
  const tasks = lines.map(([a, b]): PlanePoint => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
  const depot = vertices[graph.indexOf(instance.depot)];
  problem.positions = Float64Array.from([
    ...tasks.flatMap((middle) => [...middle, ...middle]),
    ...depot,
  ]);
  const ways = lines.flatMap((line) => [line, line.toReversed()]);
  return { tasks, depot, ways, otherEdges: instance.optional.map(lineOf), isLaidOut: true };
}
