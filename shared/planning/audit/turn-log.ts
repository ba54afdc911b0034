import { oncePerRecord } from '../../base/memo';
import { bearing, turnAngle } from '../../geometry/geo';
import type { Stretch, Turn } from '../../model/plan';
import { cutLine, edgeLine } from '../../roads/lines';
import { edgesByJunction, reverseOf, roadOf } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import type { TurnKind } from '../../roads/routing/junctions';
import type { RoadGraph } from '../../roads/routing/road-graph';
import { oneWayOf } from '../../roads/tags/access';

/** A driver judges a turn by the road's first few car lengths, not by its first kerbstone. */
const SIGHT_M = 20;
// Up to each of these angles, a driver goes straight on, bears, or simply turns.
const STRAIGHT_DEGREES = 25;
const BEAR_DEGREES = 50;
const SHARP_DEGREES = 135;
/** Another road that leaves this close to ours makes a fork. */
const FORK_DEGREES = 35;

export interface Manoeuvre extends Pick<Stretch, 'turn' | 'exit' | 'isAfterLap'> {
  /** Whether a driver who stays on a road of one name still has to be told. */
  needsTelling: boolean;
}

/** Describes each turn of a drive as the driver meets it, and counts the awkward ones. */
export class TurnLog {
  uTurnCount = 0;
  deadEndCount = 0;
  private exitsPassed = 0;
  /** The first edge that was driven of the last roundabout, and whether it has been come to again. */
  private ring = { edge: -1, isLapped: false };

  /** From a state, whose edge ends at the junction, onto the next edge. */
  note(graph: RoadGraph, state: number, next: number, kind: TurnKind | undefined): Manoeuvre {
    const { map, states } = graph;
    const edge = states.edgeOf[state];
    if (kind === 'u-turn') this.uTurnCount++;
    if (kind === 'dead-end') this.deadEndCount++;
    if (next === reverseOf(edge))
      return { turn: kind === 'dead-end' ? kind : 'u-turn', needsTelling: true };
    const [from, to] = [roadOf(map, edge), roadOf(map, next)];
    const others = waysOnAfter(map, edge)
      .filter((other) => other !== next)
      .filter((other) => roadOf(map, other).roadClass !== 'service' || to.roadClass === 'service');
    if (from.isRoundabout && to.isRoundabout) {
      // A lane that only crosses the ring, and may not be turned into, is no exit.
      const isExit = (other: number): boolean =>
        !roadOf(map, other).isRoundabout &&
        (!graph.isOpen(other) || graph.turnOnto(state, other) !== null);
      this.exitsPassed += others.filter(isExit).length;
      if (next === this.ring.edge) [this.exitsPassed, this.ring.isLapped] = [0, true];
      return { turn: 'straight', needsTelling: false };
    }
    if (from.isRoundabout) {
      const lap = this.ring.isLapped && { isAfterLap: true };
      return { turn: 'exit', exit: this.exitsPassed + 1, ...lap, needsTelling: true };
    }
    if (to.isRoundabout) {
      [this.exitsPassed, this.ring] = [0, { edge: next, isLapped: false }];
      return { turn: 'roundabout', needsTelling: true };
    }
    if (others.length === 0 && from === to) return { turn: 'straight', needsTelling: false };
    const angleTo = (exit: number): number =>
      turnAngle(headingOf(map, reverseOf(edge)) + 180, headingOf(map, exit));
    const [angle, ...rivals] = [next, ...others].map(angleTo);
    const fork = rivals.find((rival) => Math.abs(rival - angle) < FORK_DEGREES);
    const isObvious = rivals.every(
      (rival) => Math.abs(rival) > Math.abs(angle) + STRAIGHT_DEGREES / 2,
    );
    return {
      turn: turnFor(angle, fork),
      needsTelling:
        !isObvious || (Math.abs(angle) > BEAR_DEGREES && from !== to && others.length > 0),
    };
  }
}

const leavingOn = oncePerRecord(({ segments }: RoadMap) => edgesByJunction(segments));

/** The roads that look like ways on. A driver counts them, and may take them, even if this vehicle must not. */
function waysOnAfter(map: RoadMap, edge: number): number[] {
  const isWrongWay = (arm: number): boolean =>
    oneWayOf(roadOf(map, arm).tags) === (arm % 2 === 0 ? -1 : 1);
  return leavingOn(map)[map.segments.startJunction[reverseOf(edge)]].filter(
    (arm) => arm !== reverseOf(edge) && !isWrongWay(arm),
  );
}

export function headingOf(map: RoadMap, edge: number): number {
  const line = cutLine(edgeLine(map.segments, edge), 0, SIGHT_M);
  return bearing(line[0], line[line.length - 1]);
}

/** `fork` is the angle of another road that leaves close beside ours. */
function turnFor(angle: number, fork: number | undefined): Turn {
  const size = Math.abs(angle);
  if (fork !== undefined && size < BEAR_DEGREES) return angle < fork ? 'keep-left' : 'keep-right';
  if (size < STRAIGHT_DEGREES) return 'straight';
  const side = angle < 0 ? 'left' : 'right';
  if (size < BEAR_DEGREES) return `bear-${side}`;
  return size < SHARP_DEGREES ? side : `sharp-${side}`;
}
