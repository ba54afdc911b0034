import { largestVehicleType, tasksOfWays } from '../features';
import type { Problem, VehicleType } from '../problem';
import { timeSpansFor } from '../time-spans';
import type { TimeSpans } from '../time-spans';

const NONE = -1;

/** A route that is extended at its end, and knows what else would fit. */
export class GrowingRoute {
  readonly vehicle: VehicleType;
  readonly taskOf: Int32Array;
  load = 0;
  /** The depot's, while the route is empty. */
  lastWay: number;
  private firstWay = NONE;
  private readonly vehicleType: number;
  private readonly spans: TimeSpans | null;

  constructor(private readonly problem: Problem) {
    this.vehicleType = largestVehicleType(problem);
    this.vehicle = problem.vehicleTypes[this.vehicleType];
    this.taskOf = tasksOfWays(problem);
    this.spans = timeSpansFor(problem, 2);
    this.lastWay = this.vehicle.startWay;
  }

  restart(): void {
    this.load = 0;
    this.firstWay = NONE;
    this.lastWay = this.vehicle.startWay;
  }

  hasRoomFor(demand: number): boolean {
    return this.firstWay === NONE || this.load + demand <= this.vehicle.capacity;
  }

  /** An empty route takes anything, so that a task which nothing can serve does not stop a heuristic. */
  fits(way: number): boolean {
    const { spans } = this;
    if (!this.hasRoomFor(this.problem.demand[this.taskOf[way]])) return false;
    if (!spans || this.firstWay === NONE) return true;
    const soFar = spans.firstFreeSlot;
    spans.join(soFar + 1, soFar, this.lastWay, way, way);
    return spans.fitsShift(soFar + 1, this.firstWay, way, this.vehicleType);
  }

  add(way: number): void {
    const { spans } = this;
    if (this.firstWay === NONE) {
      this.firstWay = way;
      spans?.copy(spans.firstFreeSlot, way);
    } else {
      spans?.join(spans.firstFreeSlot, spans.firstFreeSlot, this.lastWay, way, way);
    }
    this.lastWay = way;
    this.load += this.problem.demand[this.taskOf[way]];
  }
}
