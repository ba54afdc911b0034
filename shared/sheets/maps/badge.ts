import type { PagePoint } from '../../cartography/polyline';
import { PAPER } from '../canvas/canvas';
import type { Box, Canvas } from '../canvas/canvas';

export type BadgeShape = 'round' | 'square' | 'hollow';

/** As shares of the size of its type. */
export const BADGE_HEIGHT = 1.55;
const PADDING = 0.6;

export function badgeBox(canvas: Canvas, [x, y]: PagePoint, label: string, size: number): Box {
  const height = BADGE_HEIGHT * size;
  const width = Math.max(height, canvas.widthOf(label, { size, isBold: true }) + PADDING * size);
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function drawBadge(
  canvas: Canvas,
  at: PagePoint,
  label: string,
  colour: string,
  size: number,
  shape: BadgeShape = 'round',
): void {
  const box = badgeBox(canvas, at, label, size);
  const isHollow = shape === 'hollow';
  canvas.rectangle(
    box,
    isHollow ? PAPER : colour,
    isHollow ? colour : PAPER,
    shape === 'round' ? box.height / 2 : 1,
  );
  canvas.text(label, at, {
    size,
    isBold: !isHollow,
    colour: isHollow ? colour : PAPER,
    anchor: 0.5,
  });
}
