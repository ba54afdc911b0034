import { edgeLengthM, reverseOf, roadOf } from '../road-map';
import type { TurnRestriction } from '../road-map';
import { CLOSED } from '../tags/access';
import { MODES, readRule } from '../tags/reading';
import type { Vehicle } from '../vehicle';
import { HAIRPIN_DEGREES, STRAIGHT_DEGREES } from './junctions';
import type { Junctions } from './junctions';

/** Two carriageways this close are one road, and crossing from one to the other is a U-turn. */
const MAX_CROSSOVER_M = 25;
const MAX_CROSSOVER_EDGES = 3;

/** A run of edges that begins one or more manoeuvres, or completes one. */
export interface Trail {
  id: number;
  next: Map<number, Trail>;
  isBanned: boolean;
  isUTurn: boolean;
}

/** Runs of two or more edges that are forbidden, or that amount to a U-turn, as a tree of trails. */
export class Manoeuvres {
  /** By first edge. */
  readonly roots = new Map<number, Trail>();
  /** By edge: the trails of two edges or more that end with it and are not yet complete. */
  readonly underWay = new Map<number, Set<Trail>>();
  private trailCount = 0;

  constructor(private readonly junctions: Junctions) {
    const { map, vehicle, access } = junctions.edges;
    for (const restriction of map.restrictions) this.addRestriction(restriction, vehicle);
    for (let edge = 0; edge < access.length; edge++)
      if (this.isCarriageway(edge)) this.addCrossovers([edge], 0);
  }

  private addRestriction({ path, exits, tags }: TurnRestriction, vehicle: Vehicle): void {
    // Only its own names exempt a vehicle, but a lorry is bound by what binds a car.
    const ownNames = MODES[vehicle.kind].filter(
      (mode) => mode && (mode !== 'motorcar' || vehicle.kind === 'car'),
    );
    if (tags.except?.split(/\s*[;,]\s*/).some((name) => ownNames.includes(name))) return;
    const modes = vehicle.kind === 'lorry' ? MODES.van.toSpliced(0, 0, 'hgv') : MODES[vehicle.kind];
    for (const kind of readRule(tags, 'restriction', vehicle, null, modes).possible) {
      if (kind.endsWith('_on_red')) continue;
      if (kind.startsWith('no_'))
        for (const exit of exits) this.trailOf([...path, exit]).isBanned = true;
      if (!kind.startsWith('only_')) continue;
      path.forEach((edge, at) => {
        const allowed = at + 1 < path.length ? [path[at + 1]] : exits;
        for (const exit of this.junctions.armsAfter(edge))
          if (!allowed.includes(exit))
            this.trailOf([...path.slice(0, at + 1), exit]).isBanned = true;
      });
    }
  }

  private addCrossovers(path: number[], crossedM: number): void {
    const { junctions } = this;
    const { map } = junctions.edges;
    const last = path[path.length - 1];
    for (const exit of junctions.exitsAfter(last)) {
      if (exit === reverseOf(last) || roadOf(map, exit).isRoundabout) continue;
      const isBack =
        path.length > 1 &&
        this.isCarriageway(exit) &&
        Math.abs(junctions.angle(path[0], exit)) > HAIRPIN_DEGREES;
      const turnsOff = path.length > 1 || Math.abs(junctions.angle(last, exit)) > STRAIGHT_DEGREES;
      const lengthM = crossedM + edgeLengthM(map, exit);
      if (isBack) this.trailOf([...path, exit]).isUTurn = true;
      else if (turnsOff && lengthM <= MAX_CROSSOVER_M && path.length <= MAX_CROSSOVER_EDGES)
        this.addCrossovers([...path, exit], lengthM);
    }
  }

  /** One half of a divided road. The aisles of a car park are not. */
  private isCarriageway(edge: number): boolean {
    const { map, access } = this.junctions.edges;
    if (access[edge] === CLOSED || access[reverseOf(edge)] !== CLOSED) return false;
    const { isRoundabout, roadClass } = roadOf(map, edge);
    return !isRoundabout && roadClass !== 'service';
  }

  private trailOf([first, ...rest]: number[]): Trail {
    let trail = this.branch(this.roots, first);
    rest.forEach((edge, at) => {
      trail = this.branch(trail.next, edge);
      if (at < rest.length - 1)
        this.underWay.set(edge, (this.underWay.get(edge) ?? new Set<Trail>()).add(trail));
    });
    return trail;
  }

  private branch(branches: Map<number, Trail>, edge: number): Trail {
    const trail = branches.get(edge) ?? {
      id: this.trailCount++,
      next: new Map<number, Trail>(),
      isBanned: false,
      isUTurn: false,
    };
    branches.set(edge, trail);
    return trail;
  }
}
