import { createOperations } from '../../../renderer/worker/operations';
import { UserError } from '../../../shared/base/user-error';
import { outcomeOf } from '../../../shared/host/host';
import { unpackSolveRequest } from '../../../shared/host/solve-request';
import { solve } from '../../../shared/solver/methods/methods';

// The window's worker and its host, on this thread. Their work is the real code.

const ITERATIONS = 120;

/** Errors that are not the user's, which the window would only show in a notice. */
export const internalErrors = [];

export class InProcessWorker {
  operations = createOperations(() => undefined);

  postMessage(message) {
    const { id, name, args } = structuredClone(message);
    const work = () => {
      try {
        return this.operations[name](...args);
      } catch (error) {
        if (!(error instanceof UserError)) internalErrors.push(error);
        throw error;
      }
    };
    void outcomeOf(work).then((outcome) =>
      this.onmessage({ data: structuredClone({ id, outcome }) }),
    );
  }

  terminate() {}
}

/** A short search, with a seed that the test chooses. */
export const inProcessHost = {
  seed: 1,
  async solve(_id, packed, onProgress) {
    const { problem, ...request } = unpackSolveRequest(packed);
    const settings = {
      ...request,
      deadline: null,
      iterations: ITERATIONS,
      seed: this.seed,
      stream: 0,
    };
    const solution = [...solve(problem, settings)].at(-1);
    onProgress({ best: solution });
    return { ok: true, value: { solution, warnings: [] } };
  },
};
