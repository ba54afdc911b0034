import { METRES_PER_MILE } from '../../base/units';
import type { Units } from '../../base/units';
import { arrowhead } from '../../cartography/polyline';
import type { PagePoint } from '../../cartography/polyline';
import { INK, PAPER } from '../canvas/canvas';
import type { Box, Canvas } from '../canvas/canvas';
import { badgeBox, drawBadge } from './badge';
import type { LabelSpace } from './label-space';
import type { MapPicture } from './map-picture';

// What is drawn over a map besides its routes. Sizes are in points.

const SMALL = { size: 6.5 };
const INSET_LABEL_SIZE = 7;
/** How far the middle of an inset's label keeps from the edges of the map. */
const INSET_LABEL_MARGIN = { x: 16, y: 7 };
const LONGEST_SCALE_BAR = 110;
/** In kilometres or miles. */
const SCALE_LENGTHS = [1000, 500, 200, 100, 50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1];
const SHORTEST_SCALE_LENGTH = 0.05;

/** The outline of each detail map, with its letter at a free corner. */
export function drawInsets(canvas: Canvas, { frame, insets }: MapPicture, space: LabelSpace): void {
  const margin = INSET_LABEL_MARGIN;
  const onMap = (x: number, y: number): PagePoint => [
    Math.min(Math.max(x, margin.x), frame.width - margin.x),
    Math.min(Math.max(y, margin.y), frame.height - margin.y),
  ];
  for (const inset of insets) {
    const [west, south, east, north] = inset.frame.bounds;
    const [left, top] = frame.project([west, north]);
    const [right, bottom] = frame.project([east, south]);
    canvas.rectangle({ x: left, y: top, width: right - left, height: bottom - top }, null, INK);
    const label = `Map ${inset.letter}`;
    const boxAt = (at: PagePoint): Box => badgeBox(canvas, at, label, INSET_LABEL_SIZE);
    const corners = [top, bottom].flatMap((y) => [onMap(left, y), onMap(right, y)]);
    const corner = corners.find((at) => space.priceOf(boxAt(at)) < Infinity) ?? corners[0];
    space.take(boxAt(corner));
    drawBadge(canvas, corner, label, INK, INSET_LABEL_SIZE, 'hollow');
  }
}

/** The scale bar, north and the map's credit, each on a blank patch in its corner. */
export function drawFurniture(
  canvas: Canvas,
  { frame, units, credit }: MapPicture,
  space: LabelSpace,
): void {
  const { width, height } = frame;
  const scale = scaleBarFor(frame.pointsPerMetre, units);
  const [left, right, y] = [8, 8 + scale.width, height - 6];
  const creditWidth = canvas.widthOf(canvas.printable(credit), SMALL) + 8;
  const patches = {
    scale: { x: 0, y: height - 17, width: right + 8, height: 17 },
    credit: { x: width - creditWidth, y: height - 12, width: creditWidth, height: 12 },
    north: { x: width - 20, y: 0, width: 20, height: 29 },
  };
  for (const box of Object.values(patches)) {
    canvas.rectangle(box, PAPER, null);
    space.take(box);
  }
  const bar: PagePoint[] = [
    [left, y - 3],
    [left, y],
    [right, y],
    [right, y - 3],
  ];
  canvas.stroke([bar], INK, 0.8);
  canvas.text(scale.label, [(left + right) / 2, y - 5], { ...SMALL, anchor: 0.5 });
  canvas.fill([arrowhead({ at: [width - 10, 11], angle: -Math.PI / 2 }, 6)], INK);
  canvas.text('N', [width - 10, 22], { ...SMALL, anchor: 0.5 });
  canvas.text(credit, [width - 4, y], { ...SMALL, anchor: 1 });
}

function scaleBarFor(pointsPerMetre: number, units: Units): { width: number; label: string } {
  const pointsPerUnit = pointsPerMetre * (units === 'km' ? 1000 : METRES_PER_MILE);
  const length =
    SCALE_LENGTHS.find((own) => own * pointsPerUnit <= LONGEST_SCALE_BAR) ?? SHORTEST_SCALE_LENGTH;
  const metric = length < 1 ? `${1000 * length} m` : `${length} km`;
  return { width: length * pointsPerUnit, label: units === 'km' ? metric : `${length} mi` };
}
