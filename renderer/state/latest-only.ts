/** Runs `work` for one value at a time. Of the values that arrive meanwhile, only the last is run. */
export function latestOnly<Value>(
  work: (value: Value, isOutdated: () => boolean) => Promise<void>,
): (value: Value) => void {
  let waiting: { value: Value } | null = null;
  let isBusy = false;
  const drain = async (): Promise<void> => {
    isBusy = true;
    try {
      for (let next; (next = waiting);) {
        waiting = null;
        await work(next.value, () => waiting !== null);
      }
    } finally {
      isBusy = false;
    }
  };
  return (value) => {
    waiting = { value };
    if (!isBusy) void drain();
  };
}
