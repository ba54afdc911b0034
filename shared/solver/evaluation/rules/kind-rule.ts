import type { LinkedRoutes } from '../linked-routes';
import { StageRule } from './stage-rule';

/** Counts the tasks that come straight after one of another kind. */
export class KindRule extends StageRule {
  constructor(routes: LinkedRoutes, kind: Int32Array) {
    super(routes, kind, false);
  }

  protected override clashes(kind: number, next: number): boolean {
    return kind !== next;
  }
}
