import { timeSpansFor } from '../../evaluation/time-spans';
import type { TimeSpans } from '../../evaluation/time-spans';
import type { ClassicalEvaluator } from '../routes/classical-evaluator';

const NONE = -1;

/** A route that is extended at its end, and says in constant time what else would fit. */
export class GrowingRoute {
  load = 0;
  /** The depot's, while the route is empty. */
  lastMode: number;
  private firstMode = NONE;
  private readonly spans: TimeSpans | null;

  constructor(readonly evaluator: ClassicalEvaluator) {
    this.spans = timeSpansFor(evaluator.problem, 2);
    this.lastMode = evaluator.vehicle.startMode;
  }

  restart(): void {
    this.load = 0;
    this.firstMode = NONE;
    this.lastMode = this.evaluator.vehicle.startMode;
  }

  hasRoomFor(demand: number): boolean {
    return this.firstMode === NONE || this.load + demand <= this.evaluator.capacity;
  }

  /**
   * An empty route takes anything, so that a task which nothing can serve does not stop a
   * heuristic.
   */
  fits(mode: number): boolean {
    const { spans } = this;
    if (!this.hasRoomFor(this.evaluator.demandOfMode[mode])) return false;
    if (!spans || this.firstMode === NONE) return true;
    const soFar = spans.firstFreeSlot;
    spans.join(soFar + 1, soFar, this.lastMode, mode, mode);
    return spans.fitsShift(soFar + 1, this.firstMode, mode, this.evaluator.vehicleType);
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
    this.load += this.evaluator.demandOfMode[mode];
  }
}
