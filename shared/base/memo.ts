/** Remembers results by the JSON of their inputs. Once it is full, the least recently used goes. */
export class Memo<Value> {
  private readonly values = new Map<string, { value: Value }>();

  constructor(private readonly capacity: number) {}

  of(inputs: unknown, work: () => Value): Value {
    const key = JSON.stringify(inputs);
    const entry = this.values.get(key) ?? { value: work() };
    this.values.delete(key);
    this.values.set(key, entry);
    if (this.values.size > this.capacity) this.values.delete(this.values.keys().next().value ?? '');
    return entry.value;
  }
}

/** Remembers a function's result for each object, for as long as that lives. The objects must never be changed. */
export function oncePerRecord<Item extends object, Value>(
  work: (item: Item) => Value,
): (item: Item) => Value {
  const known = new WeakMap<Item, Value>();
  return (item) => {
    if (!known.has(item)) known.set(item, work(item));
    return known.get(item) as Value;
  };
}
