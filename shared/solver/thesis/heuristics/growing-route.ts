import { timeSpansFor } from '../../evaluation/time-spans';
import type { TimeSpans } from '../../evaluation/time-spans';
import { capacityOf, demandOf, largestVehicleType, tasksOfModes } from '../../model/features';
import type { Problem, VehicleType } from '../../model/problem';

const NONE = -1;

/** A route that is extended at its end, and knows what else would fit. */
export class GrowingRoute {
  readonly vehicle: VehicleType;
  readonly capacity: number;
  readonly demand: Int32Array;
  readonly taskOf: Int32Array;
  load = 0;
  /** The depot's, while the route is empty. */
  lastMode: number;
  private firstMode = NONE;
  private readonly vehicleType: number;
  private readonly spans: TimeSpans | null;

  constructor(problem: Problem) {
    this.vehicleType = largestVehicleType(problem);
    this.vehicle = problem.vehicleTypes[this.vehicleType];
    this.capacity = capacityOf(this.vehicle);
    this.demand = demandOf(problem);
    this.taskOf = tasksOfModes(problem);
    this.spans = timeSpansFor(problem, 2);
    this.lastMode = this.vehicle.startMode;
  }

  restart(): void {
    this.load = 0;
    this.firstMode = NONE;
    this.lastMode = this.vehicle.startMode;
  }

  hasRoomFor(demand: number): boolean {
    return this.firstMode === NONE || this.load + demand <= this.capacity;
  }

  /** An empty route takes anything, so that a task which nothing can serve does not stop a heuristic. */
  fits(mode: number): boolean {
    const { spans } = this;
    if (!this.hasRoomFor(this.demand[this.taskOf[mode]])) return false;
    if (!spans || this.firstMode === NONE) return true;
    const soFar = spans.firstFreeSlot;
    spans.join(soFar + 1, soFar, this.lastMode, mode, mode);
    return spans.fitsShift(soFar + 1, this.firstMode, mode, this.vehicleType);
  }

  add(mode: number): void {
    const { spans } = this;
    if (this.firstMode === NONE) {
      this.firstMode = mode;
      spans?.copy(spans.firstFreeSlot, mode);
    } else {
      spans?.join(spans.firstFreeSlot, spans.firstFreeSlot, this.lastMode, mode, mode);
    }
    this.lastMode = mode;
    this.load += this.demand[this.taskOf[mode]];
  }
}
