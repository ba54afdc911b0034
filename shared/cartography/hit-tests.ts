import type { PagePoint } from './polyline';

/** From a point to a straight piece of line. */
export function gapTo([x, y]: PagePoint, [fromX, fromY]: PagePoint, [toX, toY]: PagePoint): number {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const share = Math.min(
    Math.max(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy || 1), 0),
    1,
  );
  return Math.hypot(fromX + share * dx - x, fromY + share * dy - y);
}
