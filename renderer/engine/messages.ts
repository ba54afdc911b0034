import type { Outcome } from '../../shared/host/host';
import type { Operations } from './operations';

export interface Call {
  id: number;
  name: keyof Operations;
  args: unknown[];
}

export type Reply = { id: number; outcome: Outcome<unknown> } | { progress: number };
