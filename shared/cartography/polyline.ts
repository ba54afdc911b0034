/** On a page or a screen. */
export type PagePoint = [x: number, y: number];

export interface Arrow {
  at: PagePoint;
  /** In radians from the x axis. */
  angle: number;
}

export function lengthOf(line: PagePoint[]): number {
  return line
    .slice(1)
    .reduce((total, [x, y], at) => total + Math.hypot(x - line[at][0], y - line[at][1]), 0);
}

/** Points at even spacing along a line, each with the line's direction there. */
export function arrowsAlong(line: PagePoint[], spacing: number): Arrow[] {
  const arrows: Arrow[] = [];
  let toNext = spacing / 2;
  for (let at = 1; at < line.length; at++) {
    const [x, y] = line[at - 1];
    const [dx, dy] = [line[at][0] - x, line[at][1] - y];
    const length = Math.hypot(dx, dy);
    for (; toNext < length; toNext += spacing) {
      const share = toNext / length;
      arrows.push({ at: [x + dx * share, y + dy * share], angle: Math.atan2(dy, dx) });
    }
    toNext -= length;
  }
  return arrows;
}

/** The corners of an arrowhead, `size` from its middle to its tip. */
export function arrowhead({ at: [x, y], angle }: Arrow, size: number): PagePoint[] {
  const [cos, sin] = [Math.cos(angle) * size, Math.sin(angle) * size];
  const corners: PagePoint[] = [
    [1, 0],
    [-0.8, 0.85],
    [-0.35, 0],
    [-0.8, -0.85],
  ];
  return corners.map(([ahead, aside]) => [
    x + ahead * cos - aside * sin,
    y + ahead * sin + aside * cos,
  ]);
}

/** Drops the points that lie within `gap` of the one before, keeping both ends. */
export function thinned(line: PagePoint[], gap: number): PagePoint[] {
  const kept: PagePoint[] = [];
  line.forEach((point, at) => {
    const last = kept.at(-1);
    const isApart = !last || Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) >= gap;
    if (isApart || at === line.length - 1) kept.push(point);
  });
  return kept;
}

/** Spots around a point, `ring` spacings away from it, and a little under one apart. Ring 0 is the point itself. */
export function ringAround(middle: PagePoint, ring: number, spacing: number): PagePoint[] {
  if (ring === 0) return [middle];
  const count = 8 * ring;
  const radius = ring * spacing;
  return Array.from({ length: count }, (_, step) => {
    const angle = (2 * Math.PI * step) / count;
    return [middle[0] + radius * Math.cos(angle), middle[1] + radius * Math.sin(angle)];
  });
}

/** Finds each badge a spot at or near its point that is clear of those placed before it. */
export class BadgePlacer {
  private readonly placed: PagePoint[] = [];

  constructor(
    private readonly diameter: number,
    private readonly maxRings: number,
    private readonly isInside: (point: PagePoint) => boolean = () => true,
  ) {}

  /** Null if there is no room within reach. */
  place([x, y]: PagePoint): PagePoint | null {
    const reach = (this.maxRings + 1) * this.diameter;
    const near = this.placed.filter((other) => Math.hypot(other[0] - x, other[1] - y) < reach);
    for (let ring = 0; ring <= this.maxRings; ring++) {
      for (const spot of ringAround([x, y], ring, this.diameter)) {
        // Neighbouring rings touch, which rounding must not make a clash.
        const clashes = (other: PagePoint): boolean =>
          Math.hypot(other[0] - spot[0], other[1] - spot[1]) < this.diameter * 0.99;
        if (!this.isInside(spot) || near.some(clashes)) continue;
        this.placed.push(spot);
        return spot;
      }
    }
    return null;
  }
}

/** The line moved sideways: to its right for a positive distance, on a page whose y runs down. */
export function shifted(line: PagePoint[], distance: number): PagePoint[] {
  return line.map(([x, y], at) => {
    const [before, after] = [line[Math.max(at - 1, 0)], line[Math.min(at + 1, line.length - 1)]];
    const [inX, inY] = unit(x - before[0], y - before[1]);
    const [outX, outY] = unit(after[0] - x, after[1] - y);
    const [dx, dy] = unit(inX + outX, inY + outY);
    return [x - dy * distance, y + dx * distance];
  });
}

function unit(x: number, y: number): PagePoint {
  const length = Math.hypot(x, y) || 1;
  return [x / length, y / length];
}
