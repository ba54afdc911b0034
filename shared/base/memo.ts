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
