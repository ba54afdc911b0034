import { KERNEL_BASE64 } from './compiled-kernel';

/** Its tables have room for this many modes and routes together. */
export const MOST_NODES = 4000;

/** The variables of `kernel/settings.ts`. */
interface KernelSettings {
  capacity: number;
  waitingCost: number;
  maxDuration: number;
  hasWindows: boolean;
  countsDuration: boolean;
  meanRemoved: number;
  maxStringLength: number;
  splitRate: number;
  splitEndRate: number;
  wholeRouteRate: number;
  maxUnservedRetried: number;
  leastNeighbours: number;
  insertionNeighbours: number;
  routeEnds: number;
  blinkRate: number;
  exchangeRate: number;
  exchangeNeighbours: number;
  repairableCost: number;
  repairableLoad: number;
  fullScanRate: number;
}

type IntTable =
  | 'firstMode'
  | 'taskOf'
  | 'opposite'
  | 'demand'
  | 'service'
  | 'serviceCost'
  | 'earliest'
  | 'latest'
  | 'cost'
  | 'travel'
  | 'neighbours'
  | 'neighbourCost'
  | 'ranks'
  | 'seeds'
  | 'incoming'
  | 'bestNext'
  | 'latestNext';
type FloatTable = 'skipCost' | 'heat';
type Figure = 'stride' | 'bestCost' | 'bestSkipCost' | 'latestCost';
type Variables = Record<IntTable | FloatTable | Figure | keyof KernelSettings, { value: number }>;

/** What `kernel/index.ts` exports. A table's variable holds its address. */
interface Exports extends Variables {
  memory: { buffer: ArrayBuffer };
  seedRandom(seed: number): void;
  resize(tasks: number, modes: number, routes: number, nearest: number, orders: number): void;
  separateTravel(): void;
  complete(): void;
  clear(): void;
  setLoadPenalty(weight: number): void;
  addRoute(length: number): void;
  addTasks(count: number): void;
  anneal(iterations: number, temperature: number, seedCount: number): number;
}

// TypeScript has these only among the types of a browser.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

let compiled: object | undefined;

/** An instance of the compiled search. It holds one problem and one plan at a time. */
export class Kernel {
  readonly exports: Exports;

  constructor() {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNEL_BASE64), (byte) => byte.charCodeAt(0)),
    );
    this.exports = new WebAssembly.Instance(compiled).exports;
  }

  /** A view of a table, which is good until the kernel next makes room for anything. */
  ints(table: IntTable, length: number): Int32Array {
    return new Int32Array(this.exports.memory.buffer, this.exports[table].value, length);
  }

  floats(table: FloatTable, length: number): Float64Array {
    return new Float64Array(this.exports.memory.buffer, this.exports[table].value, length);
  }

  configure(settings: KernelSettings): void {
    for (const [name, value] of Object.entries(settings))
      this.exports[name as keyof KernelSettings].value = Number(value);
  }
}
