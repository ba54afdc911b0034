import { distanceM } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { CloseMethod, Stretch, Visit } from '../../model/plan';
import { cutLine, edgeLine } from '../../roads/lines';
import { edgeLengthM, roadLabel, roadOf, segmentOf } from '../../roads/road-map';
import type { Road } from '../../roads/road-map';
import { turnsRound } from '../../roads/routing/junctions';
import { parkingOn } from '../../roads/routing/parking';
import type { Walk } from '../../roads/routing/parking';
import type { RoadGraph } from '../../roads/routing/road-graph';
import type { Span } from '../../roads/routing/router';
import { MAX_SNAP_M } from '../../roads/routing/snapper';
import type { Close } from '../../streets/pass';
import { DETOUR_FACTOR, ESTIMATED_METRES_PER_SECOND } from '../network/assumptions';
import type { RouteClock } from './route-clock';
import { TurnLog } from './turn-log';
import type { Manoeuvre } from './turn-log';
import { turningSiteOf } from './turning-sites';

const TOLERANCE_M = 1e-6;

/** How a span is worked. */
interface Working {
  kmh?: number;
  manner: string;
  method?: CloseMethod;
  /** Whether it is only a gap between two pieces of work. */
  runsOn?: boolean;
}

/** Follows one vehicle along the roads, measuring as it goes and noting anything illegal. */
export class RoadFollower {
  readonly path: LonLat[] = [];
  readonly stretches: Stretch[] = [];
  readonly faults: string[] = [];
  private lastSpan: Span | null = null;
  /** Stands for the last few edges, which decide what may come next. */
  private state = 0;
  readonly turns = new TurnLog();
  /** The turn that the next stretch begins with. */
  private manoeuvre: (Manoeuvre & Pick<Stretch, 'turnsAt'>) | null = null;
  /** How the last stretch is being driven. Null once it has ended. */
  private manner: string | null = null;
  /** The roads, and the edge that it set out on. Null without a map. */
  private start: { graph: RoadGraph; edge: number } | null = null;
  /** Set while the driver is at a door, away from the vehicle. */
  private walk: Walk | null = null;

  constructor(private readonly clock: RouteClock) {}

  position(): LonLat | undefined {
    return this.path.at(-1);
  }

  /** Gets onto the span, by a turn if it is on another edge. */
  enter(graph: RoadGraph, span: Span): void {
    const { map } = graph;
    const last = this.lastSpan;
    const name = roadLabel(roadOf(map, span.edge));
    this.start ??= { graph, edge: span.edge };
    if (this.walk && String(span.walksTo) !== String(this.walk.door)) {
      this.clock.advance(this.walk.seconds);
      this.walk = null;
    }
    if (!graph.isOpen(span.edge))
      this.faults.push(`drives along ${name} where that is not allowed`);
    if (span.toM < span.fromM) this.faults.push(`reverses along ${name}`);
    if (last === null) this.state = span.edge;
    if (last === null || (last.edge === span.edge && Math.abs(last.toM - span.fromM) < TOLERANCE_M))
      return;
    const isAtJunction =
      last.toM > edgeLengthM(map, last.edge) - TOLERANCE_M && span.fromM < TOLERANCE_M;
    const turn = isAtJunction ? graph.turnOnto(this.state, span.edge) : null;
    if (isAtJunction) this.manoeuvre = this.turns.note(graph, this.state, span.edge, turn?.kind);
    const site = turn && turnsRound(turn.kind) && turningSiteOf(graph, this.state, span.edge);
    if (site && this.manoeuvre)
      this.manoeuvre = { ...this.manoeuvre, turnsAt: site, needsTelling: true };
    this.state = turn?.toState ?? span.edge;
    if (turn) this.clock.advance(turn.seconds);
    else this.faults.push(`cannot get from ${roadLabel(roadOf(map, last.edge))} to ${name}`);
  }

  /** In a depot's yard, a vehicle can turn to leave either way. */
  turnInYard(): void {
    this.lastSpan = null;
  }

  endStretch(): void {
    this.manner = null;
  }

  /** `work` is null for travel. Work in another manner, such as on the other kerb, is another stretch. */
  follow(graph: RoadGraph, span: Span, work: Working | null): void {
    const { map } = graph;
    const road = roadOf(map, span.edge);
    const lengthM = span.toM - span.fromM;
    const points = cutLine(edgeLine(map.segments, span.edge), span.fromM, span.toM);
    const seconds = lengthM * graph.secondsPerMetre(span.edge, work?.kmh);
    const kind = kindOf(road);
    const turn = this.lastSpan ? ({ turn: 'straight' } as const) : {};
    this.advance(
      points,
      {
        road: roadLabel(road),
        isServed: work !== null,
        lengthM,
        ...turn,
        ...(kind && { kind }),
        ...(work?.method && { method: work.method }),
        ...(work?.runsOn && { runOnM: lengthM }),
      },
      seconds,
      work ? work.manner + (work.method ?? '') : undefined,
    );
    this.lastSpan = span;
    if (!span.walksTo || this.walk) return;
    this.walk = parkingOn(map).walkFrom(span.edge, span.toM, span.walksTo);
    this.clock.advance(this.walk?.seconds ?? 0);
  }

  /** Stands at the mouth of a close, while the edge is dealt with on foot. */
  standFor({ map }: RoadGraph, edge: number, { method, stands }: Close): void {
    const road = roadOf(map, edge);
    const last = this.lastSpan;
    if (
      !last ||
      !stands.includes(last.edge) ||
      last.toM < edgeLengthM(map, last.edge) - TOLERANCE_M
    )
      this.faults.push(`is not at the mouth of ${roadLabel(road)}`);
    const kind = kindOf(road);
    const piece = {
      road: roadLabel(road),
      isServed: true,
      lengthM: 0,
      method,
      ...(kind && { kind }),
    };
    this.advance([], { ...piece, turn: 'straight' }, 0, method);
  }

  /** Stops for a door. Says where, if the driver has to walk or is on private land. */
  parkFor(door: LonLat): Visit['parking'] {
    if (!this.start || !this.lastSpan) return undefined;
    const [{ graph, edge: firstEdge }, { edge, toM }] = [this.start, this.lastSpan];
    const [parking, road] = [parkingOn(graph.map), roadLabel(roadOf(graph.map, edge))];
    if (parking.isBanned(segmentOf(edge)))
      this.faults.push(`stops on ${road} where that is not allowed`);
    const walkM = parking.walkFrom(edge, toM, door)?.lengthM ?? 0;
    // A door beyond any walk has not been passed, which is another fault.
    if (walkM <= MAX_SNAP_M && walkM !== (this.walk?.lengthM ?? 0))
      this.faults.push(`has no time for the walk from ${road}`);
    const isPrivate = graph.networkOf(edge) !== graph.networkOf(firstEdge);
    return walkM > 0 || isPrivate ? { road, walkM, isPrivate } : undefined;
  }

  /** With no map: an estimate from the straight line. */
  goStraightTo(place: LonLat): void {
    const lengthM = distanceM(this.position() ?? place, place) * DETOUR_FACTOR;
    this.advance(
      [place],
      { road: '', isServed: false, lengthM },
      lengthM / ESTIMATED_METRES_PER_SECOND,
    );
  }

  private advance(
    points: LonLat[],
    piece: Pick<Stretch, 'road' | 'isServed' | 'lengthM' | 'turn' | 'kind' | 'method' | 'runOnM'>,
    seconds: number,
    manner = 'travel',
  ): void {
    for (const [lon, lat] of points) {
      // Points between map nodes are kept to the nodes' own precision.
      const point: LonLat = [Math.round(lon * 1e7) / 1e7, Math.round(lat * 1e7) / 1e7];
      const last = this.position();
      if (point[0] !== last?.[0] || point[1] !== last[1]) this.path.push(point);
    }
    // A turn is kept for the next piece that has a length, and work always has its stretch.
    if (piece.lengthM <= 0 && (!piece.isServed || piece.runOnM !== undefined)) return;
    const lastPoint = this.path.length - 1;
    const last = this.stretches.at(-1);
    const { needsTelling = false, ...turn } = this.manoeuvre ?? {};
    const isSameRoad =
      last?.kind === piece.kind && (piece.kind === 'roundabout' || last?.road === piece.road);
    if (last && isSameRoad && this.manner === manner && !needsTelling) {
      last.lengthM += piece.lengthM;
      last.lastPoint = lastPoint;
      if (piece.runOnM) last.runOnM = (last.runOnM ?? 0) + piece.runOnM;
    } else {
      const startsWithUTurn =
        this.manoeuvre?.turn === 'u-turn' || this.manoeuvre?.turn === 'dead-end';
      const startS = this.clock.nowS;
      this.stretches.push({ ...piece, ...turn, startsWithUTurn, startS, lastPoint });
    }
    [this.manoeuvre, this.manner] = [null, manner];
    this.clock.advance(seconds);
  }
}

function kindOf({ isRoundabout, isLink, name, ref }: Road): Stretch['kind'] {
  if (isRoundabout) return 'roundabout';
  if (isLink && !name) return 'slip';
  return name || ref ? undefined : 'unnamed';
}
