/** A binary heap of numbered items. To lower an item's key, push it again and skip the stale entry. */
export class MinHeap {
  size = 0;
  private keys = new Float64Array(1024);
  private items = new Int32Array(1024);

  clear(): void {
    this.size = 0;
  }

  smallestKey(): number {
    return this.keys[0];
  }

  push(item: number, key: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, items } = this;
    let at = this.size++;
    for (let parent; at > 0 && keys[(parent = (at - 1) >> 1)] > key; at = parent) {
      keys[at] = keys[parent];
      items[at] = items[parent];
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): number {
    const { keys, items } = this;
    const smallest = items[0];
    const last = --this.size;
    const key = keys[last];
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = items[last];
    return smallest;
  }

  private grow(): void {
    const { keys, items } = this;
    (this.keys = new Float64Array(2 * keys.length)).set(keys);
    (this.items = new Int32Array(2 * items.length)).set(items);
  }
}
