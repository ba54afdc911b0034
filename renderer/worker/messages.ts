import type { Outcome } from '../../shared/host/host';
import type { Operations } from './operations';

export interface WorkerRequest {
  id: number;
  name: keyof Operations;
  args: unknown[];
}

export type WorkerReply = { id: number; outcome: Outcome<unknown> } | { progress: number };
