import { gapTo } from '../../shared/cartography/hit-tests';
import { arrowhead, arrowsAlong, BadgePlacer } from '../../shared/cartography/polyline';
import type { PagePoint } from '../../shared/cartography/polyline';
import { routeColour } from '../../shared/cartography/route-style';
import { isInside } from '../../shared/geometry/geo';
import type { LonLat } from '../../shared/geometry/geo';
import type { Job } from '../../shared/model/job';
import type { RoadEdits } from '../../shared/roads/edits/road-edits';
import type { MapIndex } from '../../shared/roads/map-index';
import { selectedKeys } from '../state/selection';
import type { Selection } from '../state/selection';
import { Labeller } from './draw-labels';
import { drawRoadEdits } from './draw-road-edits';
import { paletteFor } from './palette';
import type { Palette } from './palette';
import type { ColourGroup, Pin, Scene } from './scene';
import type { View } from './view';

const BADGE_RADIUS = 9;
const FADED = 0.22;
const ARROW_SPACING = 110;
const HIT_RADIUS = 11;
const PINS_AT_ONCE = 200;
/** With more street routes than this in view, only the selected one shows its dead running. */
const FEW_ROUTES = 6;
/** Row numbers any closer would hide the streets that they label. */
const ROW_LABEL_SPACING = 48;
const ARROW_ZOOM = 15;

export interface Drawing {
  scene: Scene;
  selection: Selection;
  roads: MapIndex | null;
  isDark: boolean;
  job: Job;
  roadEdits: RoadEdits;
  /** The selected road, and the one being drawn. */
  pickedRoad: LonLat[];
  draftRoad: LonLat[];
  /** Routes as they would be after a change that is being considered. */
  proposed?: LonLat[][];
  /** Set if streets are coloured by something other than their route. */
  colourGroups?: ColourGroup[];
}

/** One drawing of the scene, which remembers where things went so that they can be pointed at. */
export class ScenePicture {
  private readonly palette: Palette;
  private readonly pinSpots: { pin: Pin; at: PagePoint; spot: PagePoint | null }[];
  /** By route: what is in view of it. */
  private readonly routeLines: PagePoint[][][];
  private readonly isCrowded: boolean;
  /** Lines get thinner as the map zooms out, or a town's streets would merge. */
  private readonly lineWidth: number;

  constructor(
    private readonly view: View,
    private readonly drawing: Drawing,
  ) {
    this.palette = paletteFor(drawing.isDark);
    const { job, scene } = drawing;
    // Work at the kerb covers every street of a district, however few the routes.
    const isDense = Boolean(job.streets?.servesProperties) || Boolean(job.streets?.worksEachKerb);
    this.isCrowded = isDense || (job.streets !== null && scene.routes.length > FEW_ROUTES);
    this.lineWidth = isDense ? Math.min(Math.max((view.zoom - 8.5) / 2, 1.2), 3.5) : 3;
    this.pinSpots = this.placePins();
    this.routeLines = scene.routes.map(() => []);
  }

  /** Yields wherever it may be interrupted. */
  *paint(): Generator<void> {
    const { view, drawing, palette } = this;
    const { scene, selection, roads, colourGroups } = drawing;
    const selected = this.projected([...(selection.item?.lines ?? []), drawing.pickedRoad]);
    view.stroke(selected, palette.highlight, 14);
    if (!colourGroups)
      yield* this.strokeAll(scene.unplannedStreets, palette.work, this.lineWidth - 0.5);
    for (const { streets, colour } of colourGroups?.toReversed() ?? [])
      yield* this.strokeAll(
        streets.map(({ line }) => line),
        colour,
        this.lineWidth + 0.5,
      );
    const order = [...scene.routes.keys()].sort(
      (a, b) => Number(a === selection.route) - Number(b === selection.route),
    );
    // All dead running is drawn first, so that it hides no served street.
    for (const isDashed of [true, false]) {
      for (const route of order) {
        const isSelected = route === selection.route;
        const isShown = isDashed ? isSelected || !(this.isCrowded || colourGroups) : !colourGroups;
        if (isShown) yield* this.drawRoute(route, isDashed);
      }
    }
    if (!colourGroups) yield* this.strokeAll(scene.unservedStreets, palette.unserved, 3, [0.5, 5]);

    view.stroke(this.projected(drawing.proposed ?? []), palette.ink, 1.5, [4, 4]);
    drawRoadEdits(view, palette, drawing.roadEdits, drawing.draftRoad);

    yield;
    if (roads) {
      const labeller = new Labeller(view, palette);
      for (const { at, spot } of this.pinSpots) labeller.reserve(spot ?? at);
      labeller.places(roads);
      labeller.streets(roads);
    }
    yield* this.drawPins();
  }

  pinAt(point: PagePoint): Pin | null {
    let nearest: Pin | null = null;
    let least = HIT_RADIUS;
    for (const { pin, at, spot } of this.pinSpots) {
      const [x, y] = spot ?? at;
      const distance = Math.hypot(x - point[0], y - point[1]);
      if (distance < least) [nearest, least] = [pin, distance];
    }
    return nearest;
  }

  pinsInside(loop: PagePoint[]): Pin[] {
    return this.pinSpots.filter(({ at, spot }) => isInside(spot ?? at, loop)).map(({ pin }) => pin);
  }

  /** For routes of stops. A street route is found by its streets, which are indexed. */
  routeAt(point: PagePoint): number | null {
    const touches = (line: PagePoint[]): boolean =>
      line.some((end, at) => at > 0 && gapTo(point, line[at - 1], end) < 6);
    const route = this.routeLines.findLastIndex((lines) => lines.some(touches));
    return route < 0 ? null : route;
  }

  private projected(lines: LonLat[][]): PagePoint[][] {
    return [...this.view.batchesOf(lines)].flat();
  }

  private *strokeAll(
    lines: LonLat[][],
    colour: string,
    width: number,
    dashes?: number[],
  ): Generator<void> {
    for (const batch of this.view.batchesOf(lines)) {
      this.view.stroke(batch, colour, width, dashes);
      yield;
    }
  }

  /** The selected route's numbers are spread out to be legible. Other pins that would overlap become dots. */
  private placePins(): ScenePicture['pinSpots'] {
    const { scene, selection, job, colourGroups } = this.drawing;
    const placer = new BadgePlacer(
      job.streets && selection.route !== null ? ROW_LABEL_SPACING : 2 * BADGE_RADIUS + 1,
      !job.streets && selection.route !== null ? 3 : 0,
    );
    const priorityOf = (pin: Pin): number =>
      pin.key === selection.item?.key ? 2 : Number(pin.breaksRule ?? false);
    return scene.pins
      .filter(({ owner, labelFor }) =>
        selection.route === null
          ? !labelFor || (labelFor === 'route' && !colourGroups)
          : owner === selection.route && labelFor !== 'route',
      )
      .sort((a, b) => priorityOf(b) - priorityOf(a))
      .map((pin) => ({ pin, at: this.view.project(pin.at) }))
      .filter(({ at }) => this.view.holds(at))
      .map(({ pin, at }) => ({ pin, at, spot: pin.label === '' ? null : placer.place(at) }))
      .filter(({ pin, spot }) => !pin.labelFor || spot !== null);
  }

  private *drawRoute(route: number, isDashed: boolean): Generator<void> {
    const { view, palette } = this;
    const { scene, selection, isDark, job } = this.drawing;
    const colour = routeColour(scene.colours[route], isDark);
    const parts = scene.routes[route].filter((part) => part.isDashed === isDashed);
    const lines = this.projected(parts.map(({ line }) => line));
    if (lines.length === 0) return;
    yield;
    if (!job.streets) this.routeLines[route].push(...lines);
    const isFaded = selection.route !== null && selection.route !== route;
    const isPlain = this.isCrowded && selection.route === null && view.zoom < ARROW_ZOOM;
    const isBold = !isFaded && !isDashed && !isPlain;
    const width = selection.route === route ? 4 : this.lineWidth;

    if (isBold) view.stroke(lines, palette.paper, width + 2.5);
    view.faintly(isFaded ? FADED : 1, () =>
      view.stroke(lines, colour, isDashed ? width / 2 : width, isDashed ? [3, 5] : []),
    );
    if (!isBold) return;
    const heads = lines
      .flatMap((line) => arrowsAlong(line, ARROW_SPACING))
      .filter(({ at }) => view.holds(at))
      .map((arrow) => arrowhead(arrow, width + 2.5));
    for (const head of heads) {
      view.stroke([[...head, head[0]]], palette.paper, 2);
      view.fill([head], colour);
    }
  }

  private *drawPins(): Generator<void> {
    const { view, palette } = this;
    const { scene, colourGroups, isDark } = this.drawing;
    const colourOf = ({ owner }: Pin): string => {
      if (typeof owner !== 'number') return owner === 'unserved' ? palette.unserved : palette.work;
      if (!colourGroups) return routeColour(scene.colours[owner], isDark);
      // A route's own colour would be read against the legend.
      return colourGroups.find(({ routes }) => routes.includes(owner))?.colour ?? palette.ink;
    };
    const selected = new Set(selectedKeys(this.drawing.selection));
    const drawDisc = (pin: Pin, at: PagePoint, radius: number): void => {
      if (selected.has(pin.key) || pin.ids.some((id) => selected.has(id)))
        view.disc(at, radius + 7, palette.highlight);
      // A diamond for a broken rule and a ring for a doubt, so that colour is not the only difference.
      if (pin.breaksRule) view.diamond(at, (radius + 3.5) * Math.SQRT2, palette.unserved);
      else if (pin.fault) view.disc(at, radius + 5, palette.doubt);
      view.disc(at, radius + 1.5, palette.paper);
      view.disc(at, radius, colourOf(pin));
    };
    const backToFront = this.pinSpots.toReversed();
    for (const [index, { pin, at, spot }] of backToFront.entries()) {
      if (index % PINS_AT_ONCE === 0) yield;
      if (pin.fault?.road)
        view.stroke([[at, view.project(pin.fault.road)]], palette.doubt, 2, [2, 5]);
      if (spot) view.stroke([[at, spot]], palette.ink, 1);
      if (spot) view.disc(at, 2, palette.ink);
      else drawDisc(pin, at, 4);
    }
    for (const [index, { pin, spot }] of backToFront.entries()) {
      if (index % PINS_AT_ONCE === 0) yield;
      if (!spot) continue;
      drawDisc(pin, spot, BADGE_RADIUS);
      view.setFont(pin.label.length > 2 ? 8.5 : 10.5, 650);
      view.context.fillStyle = palette.paper;
      view.context.fillText(pin.label, spot[0], spot[1] + 0.5);
    }
  }
}
