import type { PlanePoint, ProblemDrawing } from '../../../shared/benchmarks/study/study';
import type { PagePoint } from '../../../shared/cartography/polyline';
import { routeColour } from '../../../shared/cartography/route-style';
import { boundsOf } from '../../../shared/geometry/geo';
import type { Solution } from '../../../shared/solver/model/problem';
import type { PopulationView } from '../../../shared/solver/thesis/gaps/population-view';
import { paletteFor } from '../../map/palette';
import { Pen } from '../../ui/pen';

const MARGIN = 22;
const LARGEST_WEIGHT_RADIUS = 9;

/** A point is drawn at `scale` times its unzoomed position, plus the offset. */
export interface Zoom {
  scale: number;
  offset: PagePoint;
}

export const NO_ZOOM: Zoom = { scale: 1, offset: [0, 0] };
const MAX_ZOOM = 30;

/** Zooms by a factor, keeping one point of the canvas still. */
export function zoomedAt({ scale, offset }: Zoom, [x, y]: PagePoint, factor: number): Zoom {
  const next = Math.min(scale * factor, MAX_ZOOM);
  if (next <= 1) return NO_ZOOM;
  const growth = next / scale;
  return { scale: next, offset: [x + (offset[0] - x) * growth, y + (offset[1] - y) * growth] };
}

export interface RunScene {
  zoom: Zoom;
  figure: ProblemDrawing;
  solution: Solution | null;
  population: PopulationView | null;
  isDark: boolean;
}

type Project = (point: PlanePoint) => PagePoint;

/** The routes on the true positions, with the population's distortions of them. */
export function drawRun(canvas: HTMLCanvasElement, size: PagePoint, scene: RunScene): void {
  const { figure, solution, population, isDark } = scene;
  const palette = paletteFor(isDark);
  const pen = new Pen(canvas, size);
  const whole = fit([figure.depot, ...figure.modes.flat(), ...figure.otherEdges.flat()], size);
  const { scale, offset } = scene.zoom;
  const project: Project = (point) => {
    const [x, y] = whole(point);
    return [x * scale + offset[0], y * scale + offset[1]];
  };
  const projected = (lines: PlanePoint[][]): PagePoint[][] =>
    lines.map((line) => line.map(project));
  const hasStreets = figure.modes.some((line) => line.length > 1);
  // Marks shrink as they grow in number, so that large problems stay readable.
  const dot = Math.min(
    Math.max((scale * Math.min(...size)) / Math.sqrt(figure.tasks.length) / 18, 1),
    2.8,
  );

  pen.stroke(projected([...figure.otherEdges, ...figure.modes]), palette.railway, 1);
  if (population?.geneWidth === 2) drawCloud(pen, scene, population, project, dot);
  solution?.routes.forEach(({ modes }, index) => {
    const lines = projected([
      [figure.depot],
      ...modes.map((mode) => figure.modes[mode]),
      [figure.depot],
    ]);
    const colour = routeColour(index, isDark);
    if (hasStreets) {
      const deadRunning = lines
        .slice(1)
        .map((line, at) => [lines[at][lines[at].length - 1], line[0]]);
      pen.faintly(0.45, () => pen.stroke(deadRunning, colour, 0.8, [2, 4]));
    }
    pen.stroke(hasStreets ? lines : [lines.flat()], colour, Math.min(dot, hasStreets ? 2.6 : 1.6));
  });
  if (population?.members.length) drawFittest(pen, scene, population, project, dot);
  if (!hasStreets) for (const task of figure.tasks) pen.disc(project(task), dot, palette.ink);

  const [x, y] = project(figure.depot);
  pen.fill(
    [
      [
        [x - 7, y - 7],
        [x + 7, y - 7],
        [x + 7, y + 7],
        [x - 7, y + 7],
      ],
    ],
    palette.ink,
  );
  pen.setFont(10, 700);
  pen.context.fillStyle = palette.paper;
  pen.context.fillText('D', x, y + 0.5);
}

function movedBy([x, y]: PlanePoint, genes: number[], task: number): PlanePoint {
  return [x + genes[2 * task], y + genes[2 * task + 1]];
}

function drawCloud(
  pen: Pen,
  { figure, isDark }: RunScene,
  { members }: PopulationView,
  project: Project,
  dot: number,
): void {
  pen.faintly(0.22, () => {
    for (const genes of members) {
      figure.tasks.forEach((at, task) =>
        pen.disc(project(movedBy(at, genes, task)), dot * 0.8, paletteFor(isDark).label),
      );
    }
  });
}

function drawFittest(
  pen: Pen,
  { figure, isDark }: RunScene,
  population: PopulationView,
  project: Project,
  dot: number,
): void {
  const { ink, paper, unserved: dearer, work: cheaper } = paletteFor(isDark);
  const [genes] = population.members;
  const heaviest = genes.reduce((most, gene) => Math.max(most, Math.abs(gene)), 1e-9);
  figure.tasks.forEach((at, task) => {
    if (population.geneWidth === 2) {
      const moved = project(movedBy(at, genes, task));
      pen.faintly(0.6, () => pen.stroke([[project(at), moved]], ink, 0.7));
      pen.disc(moved, dot + 0.4, ink);
      pen.disc(moved, dot - 0.6, paper);
      return;
    }
    // Up for dearer and down for cheaper, so that colour is not the only sign.
    const [x, y] = project(at);
    const radius =
      LARGEST_WEIGHT_RADIUS * (dot / 2.8) * Math.sqrt(Math.abs(genes[task]) / heaviest);
    const rise = Math.sign(genes[task]) * radius;
    const corners: PagePoint[] = [
      [x, y - rise],
      [x + radius * 0.9, y + rise * 0.6],
      [x - radius * 0.9, y + rise * 0.6],
    ];
    pen.faintly(0.7, () => pen.fill([corners], genes[task] > 0 ? dearer : cheaper));
  });
}

/** Centres the points in the canvas, as large as they go, with y upwards. */
function fit(points: PlanePoint[], [width, height]: PagePoint): Project {
  const [left, bottom, right, top] = boundsOf(points);
  const scale = Math.min(
    (width - 2 * MARGIN) / (right - left || 1),
    (height - 2 * MARGIN) / (top - bottom || 1),
  );
  return ([x, y]) => [
    width / 2 + (x - (left + right) / 2) * scale,
    height / 2 - (y - (bottom + top) / 2) * scale,
  ];
}
