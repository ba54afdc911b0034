import { distanceM, interpolate } from '../../../shared/geometry/geo';
import type { LonLat } from '../../../shared/geometry/geo';
import type { PlanRoute, Stretch, Visit } from '../../../shared/model/plan';

/** Where a vehicle is at one time: standing at a `visit`, or else driving along a `stretch`. */
export interface Moment {
  at: LonLat;
  stretch: Stretch | undefined;
  visit: Visit | undefined;
}

/** Gives a vehicle's position at any time. Between the plan's times, it moves at a steady speed. */
export class RoutePlayer {
  /** By point of the path. */
  private readonly metres = [0];
  private readonly marks: { timeS: number; metres: number }[];
  private readonly standingVisits: Visit[];

  constructor(private readonly route: PlanRoute) {
    const { path, stretches, visits, startS, durationS } = route;
    for (let at = 1; at < path.length; at++)
      this.metres.push(this.metres[at - 1] + distanceM(path[at - 1], path[at]));
    const before = (stretch: number): number =>
      stretch === 0 ? 0 : this.metres[stretches[stretch - 1].lastPoint];
    this.standingVisits = visits.filter(({ kind }) => kind !== 'street');
    this.marks = [
      { timeS: startS, metres: 0 },
      ...stretches.map((stretch, at) => ({ timeS: stretch.startS, metres: before(at) })),
      ...this.standingVisits.flatMap(({ stretch, arrivalS, startS: fromS, endS }) =>
        stretch === undefined
          ? []
          : [arrivalS ?? fromS, endS ?? fromS].map((timeS) => ({ timeS, metres: before(stretch) })),
      ),
      { timeS: startS + durationS, metres: this.metres[this.metres.length - 1] },
    ].sort((a, b) => a.timeS - b.timeS || a.metres - b.metres);
  }

  momentAt(timeS: number): Moment {
    const { marks, metres, route } = this;
    const [from, to, share] = between(
      marks.map((mark) => mark.timeS),
      timeS,
    );
    const along = marks[from].metres + share * (marks[to].metres - marks[from].metres);
    const [behind, ahead, part] = between(metres, along);
    return {
      at: interpolate(route.path[behind], route.path[ahead], part),
      stretch: route.stretches.find(({ lastPoint }) => lastPoint >= ahead),
      visit: this.standingVisits.find(
        ({ arrivalS, startS, endS }) => (arrivalS ?? startS) <= timeS && timeS < (endS ?? startS),
      ),
    };
  }
}

/** The places in a rising list on either side of a value, and how far it is from one to the other. */
function between(values: number[], value: number): [from: number, to: number, share: number] {
  const from = Math.max(
    values.findLastIndex((own) => own <= value),
    0,
  );
  const to = Math.min(from + 1, values.length - 1);
  const span = values[to] - values[from];
  return [from, to, span > 0 ? Math.max(value - values[from], 0) / span : 0];
}
