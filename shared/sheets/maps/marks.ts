import { ringAround } from '../../cartography/polyline';
import type { PagePoint } from '../../cartography/polyline';
import { INK } from '../canvas/canvas';
import type { Box, Canvas } from '../canvas/canvas';
import { BADGE_HEIGHT, badgeBox, drawBadge } from './badge';
import type { BadgeShape } from './badge';
import type { LabelSpace } from './label-space';
import type { MapMark, MapPicture } from './map-picture';

/** In points to the metre. On a smaller map, rows' numbers that were moved far would hide the whole estate. */
const CLOSE_SCALE = 0.15;
/** By kind of mark: its type, and how many badges away it may be moved. */
const STYLES: Record<MapMark['kind'], { size: number; reach: number; shape: BadgeShape }> = {
  site: { size: 8, reach: 4, shape: 'square' },
  stop: { size: 7.5, reach: 14, shape: 'round' },
  work: { size: 6.5, reach: 3, shape: 'round' },
  signpost: { size: 5.5, reach: 0, shape: 'hollow' },
};
/** A badge that was moved has a line to a dot at its place. The dot is a very short line with round ends. */
const LEADER_WIDTH = 0.45;
const DOT = { width: 2.2, length: 0.05 };

interface Badge {
  mark: MapMark;
  /** The place that it marks, and where there was room for it. */
  at: PagePoint;
  spot: PagePoint;
}

/** A map's numbers and letters, each as near its place as there is room. */
export class MapMarks {
  private readonly badges: Badge[] = [];

  constructor(
    private readonly canvas: Canvas,
    private readonly picture: MapPicture,
    private readonly space: LabelSpace,
    private readonly zoom: number,
  ) {}

  /** Takes room for the marks of one kind. One that is off the map, or finds none, is left out. */
  place(kind: MapMark['kind']): void {
    for (const mark of this.picture.marks.filter((own) => own.kind === kind)) {
      const badge = this.bestBadge(mark);
      if (!badge) continue;
      this.space.take(this.boxOf(badge));
      this.badges.push(badge);
    }
  }

  draw(): void {
    const { canvas, badges, zoom } = this;
    const moved = badges.filter(({ at, spot }) => at !== spot);
    const leaders = moved.map(({ at, spot }) => [at, spot]);
    const dots = moved.map(({ at }): PagePoint[] => [at, [at[0] + DOT.length, at[1]]]);
    canvas.stroke(leaders, INK, LEADER_WIDTH);
    canvas.stroke(dots, INK, DOT.width);
    for (const { mark, spot } of badges) {
      const { size, shape } = STYLES[mark.kind];
      drawBadge(canvas, spot, mark.label, mark.colour, size * zoom, shape);
    }
  }

  /** In the nearest ring that has room, the spot that hides least of the route. */
  private bestBadge(mark: MapMark): Badge | null {
    const { frame } = this.picture;
    const { size, reach } = STYLES[mark.kind];
    const places = mark.spots
      .map((place) => frame.project(place))
      .filter((at) => frame.holds(at, 0));
    // A row's number stands beside its line, where it hides no arrow.
    const firstRing = mark.kind === 'work' ? 1 : 0;
    const lastRing = mark.kind === 'work' && frame.pointsPerMetre < CLOSE_SCALE ? 1 : reach;
    for (let ring = firstRing; ring <= lastRing; ring++) {
      let best: Badge | null = null;
      let least = Infinity;
      for (const at of places) {
        for (const spot of ringAround(at, ring, BADGE_HEIGHT * size * this.zoom)) {
          const badge = { mark, at, spot };
          const price = this.space.priceOf(this.boxOf(badge));
          if (price < least) [best, least] = [badge, price];
        }
      }
      if (best) return best;
    }
    return null;
  }

  private boxOf({ mark, spot }: Badge): Box {
    return badgeBox(this.canvas, spot, mark.label, STYLES[mark.kind].size * this.zoom);
  }
}
