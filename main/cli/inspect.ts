import { sumBy } from '../../shared/collections';
import { readOrders } from '../../shared/formats/orders/read-orders';
import { looksLikeMap } from '../../shared/roads/osm/extract';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { counted, formatDistance, formatWeight, formatWindow } from '../../shared/units';
import type { Command } from './arguments';
import { print, printJson, readInput, warn } from './io';
import { rounded } from './plan-output';

interface Inspection {
  json: { kind: string; count: number; lengthM: number; warnings: string[]; items: object[] };
  summary: string[];
}

export const command: Command = {
  usage: `gaps inspect FILE [--json]

Shows what an import of a CSV list of orders or an OpenStreetMap extract would understand.`,
  options: [],
  flags: ['json'],

  async run(given) {
    const path = given.onlyFile();
    const bytes = await readInput(path);
    const { json, summary } = (looksLikeMap(bytes) ? inspectMap : inspectOrders)(path, bytes);
    warn(json.warnings);
    if (given.has('json')) printJson(json);
    else print(...summary);
  },
};

function inspectMap(path: string, bytes: Uint8Array): Inspection {
  const { roads, segments } = readRoadMap(path, bytes);
  const lengthM = rounded(
    sumBy(segments.lengthM, (length) => length),
    1,
  );
  return {
    json: { kind: 'map', count: roads.length, lengthM, warnings: [], items: [] },
    summary: [
      `A map of ${counted(roads.length, 'road')}, ${formatDistance(lengthM, 'km')} in all.`,
    ],
  };
}

function inspectOrders(path: string, bytes: Uint8Array): Inspection {
  const { orders, warnings } = readOrders(path, bytes);
  const items = orders.map(({ ref, name, location, weightKg, serviceS, fromS, toS }) => ({
    ref,
    name: name || null,
    lat: location?.lat ?? null,
    lon: location?.lon ?? null,
    ...{ weightKg, serviceS, fromS, toS },
  }));
  const lines = items.map(({ ref, name, lat, lon, weightKg, fromS, toS }) =>
    [
      ref,
      name,
      lat === null ? 'no position' : `${lat},${lon}`,
      weightKg !== null && formatWeight(weightKg),
      formatWindow(fromS, toS),
    ]
      .filter(Boolean)
      .join('  '),
  );
  const totalKg = sumBy(orders, (order) => order.weightKg ?? 0);
  return {
    json: { kind: 'points', count: orders.length, lengthM: 0, warnings, items },
    summary: [...lines, `${counted(orders.length, 'order')}, ${formatWeight(totalKg)}.`],
  };
}
