import { sumBy } from '../../base/collections';
import { Memo } from '../../base/memo';
import type { LonLat } from '../../geometry/geo';
import { edgeLengthM } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import { turnsRound } from '../../roads/routing/junctions';
import { LegTable } from '../../roads/routing/leg-table';
import type { Legs } from '../../roads/routing/leg-table';
import { PositionLinks } from '../../roads/routing/position-links';
import { Prices } from '../../roads/routing/prices';
import type { Tariff } from '../../roads/routing/prices';
import type { RoadGraph } from '../../roads/routing/road-graph';
import { Router } from '../../roads/routing/router';
import type { Arrival } from '../../roads/routing/router';
import type { Snap, Snapper } from '../../roads/routing/snapper';
import type { Kerbside } from '../../roads/vehicle';
import { DoorLegs } from './door-legs';
import type { Ends, Leg, Travel } from './travel';

const KEPT = 60_000;

export interface ProfiledMap {
  map: RoadMap;
  profiles: RoadProfile[];
}

/** The roads that one size of vehicle can reach from its depot and return from, at its own prices. */
export class RoadProfile implements Travel {
  private readonly snaps = new Memo<Snap | null>(KEPT);
  private readonly legs = new Memo<Leg>(KEPT);
  private readonly doorLegs: DoorLegs;
  private byTime: Routing | null = null;
  private odometer: Routing | null = null;

  constructor(
    readonly graph: RoadGraph,
    readonly network: number,
    private readonly snapper: Snapper,
    private readonly tariff: Tariff,
  ) {
    this.doorLegs = new DoorLegs(tariff);
  }

  canWorkOn(edge: number): boolean {
    return this.graph.isOpen(edge) && this.graph.networkOf(edge) === this.network;
  }

  snap(place: LonLat, address: string, kerbside: Kerbside): Snap | null {
    return this.snaps.of([place, address, kerbside], () =>
      this.snapper.snapStop(this.graph, this.network, place, address, kerbside),
    );
  }

  endsAt(place: LonLat): Ends | null {
    const snap = this.snaps.of([place], () =>
      this.snapper.snapSite(this.graph, this.network, place),
    );
    return snap && { enter: snap.positions, leave: snap.positions, at: snap.at };
  }

  rows(from: Ends[], to: Ends[]): Iterable<[number, Legs]> {
    return this.doorLegs.rows(this.routing().rows(from, to), from, to);
  }

  *lengths(from: Ends[], to: Ends[]): Generator<[number, Float64Array]> {
    const odometer = (this.odometer ??= new Routing(
      new Prices(this.graph, this.tariff).asOdometer(),
      this.network,
    ));
    for (const [row, { seconds: metres }] of odometer.rows(from, to)) yield [row, metres];
  }

  leg(from: Ends, to: Ends): Leg {
    const drive =
      this.plainTurn(from, to) ??
      this.legs.of([from.leave, to.enter], () => this.routing().leg(from, to));
    return this.doorLegs.leg(drive, from, to);
  }

  /** Most legs between streets are only a turn at a junction, which needs no search. */
  private plainTurn({ leave }: Ends, { enter }: Ends): Leg | null {
    const [[from], [to]] = [leave, enter];
    const isAtJunction =
      leave.length + enter.length === 2 &&
      from.offsetM === edgeLengthM(this.graph.map, from.edge) &&
      to.offsetM === 0 &&
      !to.walk;
    if (!isAtJunction || !this.goesStraightOn(from.edge, to.edge)) return null;
    const seconds = this.graph.turnBetweenWork(from.edge, to.edge)?.seconds ?? 0;
    const spans = [from, to].map(({ edge, offsetM }) => ({ edge, fromM: offsetM, toM: offsetM }));
    return {
      cost: seconds * this.tariff.costPerSecond,
      seconds,
      metres: 0,
      steps: [{ kind: 'drive', spans }],
    };
  }

  /** Whether work on one edge can be followed by work on the next, without turning round. */
  goesStraightOn(edge: number, next: number): boolean {
    const kind = this.graph.turnBetweenWork(edge, next)?.kind;
    return kind !== undefined && !turnsRound(kind);
  }

  links(): PositionLinks {
    return new PositionLinks(new Prices(this.graph, this.tariff), this.network);
  }

  private routing(): Routing {
    return (this.byTime ??= new Routing(new Prices(this.graph, this.tariff), this.network));
  }
}

/** For places that are all on one network, so that every leg exists. */
class Routing {
  private readonly router: Router;
  private table: LegTable | null = null;
  private searchedFrom: Ends['leave'] | null = null;

  constructor(
    private readonly prices: Prices,
    private readonly network: number,
  ) {
    this.router = new Router(prices);
  }

  *rows(from: Ends[], to: Ends[]): Generator<[number, Legs]> {
    // Only a depot has a choice of positions. The router makes it, as it will for the plan itself.
    const hasChoice = ({ enter }: Ends): boolean => enter.length > 1;
    const leavesEitherWay = ({ leave }: Ends): boolean => leave.length > 1;
    const plainRows = [...from.keys()].filter((row) => !leavesEitherWay(from[row]));
    const choices = [...to.keys()].filter((column) => hasChoice(to[column]));
    const targets = [
      ...to.map(({ enter }) => enter[0]),
      ...choices.map((column) => to[column].enter[1]),
    ];
    const sources = plainRows.map((row) => from[row].leave[0]);
    const table =
      sources.length > 0 ? (this.table ??= new LegTable(this.prices, this.network)) : null;
    for (const [at, { cost, seconds }] of table?.rows(sources, targets) ?? []) {
      choices.forEach((column, choice) => {
        const other = to.length + choice;
        if (cost[other] < cost[column])
          [cost[column], seconds[column]] = [cost[other], seconds[other]];
      });
      yield [plainRows[at], { cost, seconds }];
    }
    for (const [row, ends] of from.entries()) {
      if (!leavesEitherWay(ends)) continue;
      const arrivals = to.map((end) => this.reach(ends, end));
      const cost = Float64Array.from(arrivals, (arrival) => arrival.cost);
      yield [row, { cost, seconds: Float64Array.from(arrivals, (arrival) => arrival.seconds) }];
    }
  }

  leg(from: Ends, to: Ends): Leg {
    const arrival = this.reach(from, to);
    const { cost, seconds } = arrival;
    const spans = this.router.pathTo(arrival);
    const metres = sumBy(spans, ({ fromM, toM }) => toM - fromM);
    return { cost, seconds, metres, steps: [{ kind: 'drive', spans }] };
  }

  private reach(from: Ends, to: Ends): Arrival {
    if (this.searchedFrom !== from.leave) this.router.startFrom((this.searchedFrom = from.leave));
    const arrival = this.router.reach(to.enter);
    if (!arrival) throw new Error('Two places on one network have no path between them.');
    return arrival;
  }
}
