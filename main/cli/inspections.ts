import { sum, sumBy } from '../../shared/base/collections';
import { counted, formatDistance, formatWeight, formatWindow } from '../../shared/base/units';
import { depotsOf } from '../../shared/benchmarks/formats/instance';
import type { Instance } from '../../shared/benchmarks/formats/instance';
import { lineLengthM } from '../../shared/geometry/geo';
import type { ImportedOrders } from '../../shared/io/orders/read-orders';
import { GRITTING } from '../../shared/jobs/gritting/definition';
import type { ProjectBundle } from '../../shared/model/bundle';
import { WEIGHT, weightOf } from '../../shared/model/loads';
import { locateOrders, unplacedWarnings } from '../../shared/planning/network/locate-orders';
import type { RoadMap } from '../../shared/roads/road-map';
import { FIELD_LABELS, guessColumns, LAYER_FIELDS } from '../../shared/streets/layers/columns';
import { featureLengthM, hasLines } from '../../shared/streets/layers/layer';
import type { Layer } from '../../shared/streets/layers/layer';
import { layerLines } from '../../shared/streets/layers/layer-lines';
import { streetsOfLayer } from '../../shared/streets/layers/layer-streets';
import { rounded } from './plan-output';

export interface Inspection {
  json: { kind: string; count: number; lengthM: number; warnings: string[]; items: object[] };
  summary: string[];
}

export function inspectProject({ project, plans }: ProjectBundle): Inspection {
  const { name, job, orders, streets } = project;
  const { items } = inspectOrders({ orders, warnings: [] }, null).json;
  const lengthM = rounded(
    sumBy(streets, ({ line }) => lineLengthM(line)),
    1,
  );
  const parts = [
    counted(orders.length, 'order'),
    counted(streets.length, 'street'),
    counted(plans.length, 'plan'),
  ];
  return {
    json: { kind: 'project', count: orders.length + streets.length, lengthM, warnings: [], items },
    summary: [`${name}, a ${job} project: ${parts.join(', ')}.`],
  };
}

export function inspectInstance(instance: Instance): Inspection {
  const items =
    instance.kind === 'arcs'
      ? instance.required.map((edge, at) => ({ ref: String(at + 1), ...edge }))
      : instance.nodes.flatMap((node, at) => {
          const [x, y] = instance.coordinates?.[at] ?? [null, null];
          return depotsOf(instance).includes(at) ? [] : [{ ref: String(at), x, y, ...node }];
        });
  return {
    json: { kind: 'benchmark', count: items.length, lengthM: 0, warnings: [], items },
    summary: [
      `A benchmark of ${counted(items.length, 'task')}, with a capacity of ${instance.capacity}.`,
    ],
  };
}

export function inspectMap({ roads, segments, drivingSide }: RoadMap): Inspection {
  const lengthM = rounded(sum(segments.lengthM), 1);
  return {
    json: { kind: 'map', count: roads.length, lengthM, warnings: [], items: [] },
    summary: [
      `A map of ${counted(roads.length, 'road')}, ${formatDistance(lengthM, 'km')} in all. Traffic keeps ${drivingSide}.`,
    ],
  };
}

export function inspectLayer(layer: Layer, map: RoadMap | null): Inspection {
  const choices = guessColumns(layer);
  const kind = hasLines(layer) ? 'lines' : 'points';
  const warnings =
    map && kind === 'lines'
      ? streetsOfLayer(GRITTING, layer, choices, { map, units: 'km' }).warnings
      : [...layer.warnings, ...layerLines(layer, choices).warnings];
  const items = layer.features.map((feature, at) => {
    const first = (feature.lines.at(0) ?? feature.points).at(0);
    const { name } = choices.columns;
    return {
      ref: String(at + 1),
      name: (name !== undefined && feature.values.get(name)) || null,
      lat: first ? rounded(first[1], 7) : null,
      lon: first ? rounded(first[0], 7) : null,
      weightKg: null,
      serviceS: null,
      fromS: null,
      toS: null,
      lengthM: rounded(featureLengthM(feature), 1),
    };
  });
  const lengthM = rounded(sumBy(layer.features, featureLengthM), 1);
  const columns = layer.columns.map((column) => {
    const field = LAYER_FIELDS.find((own) => choices.columns[own] === column);
    return `${column}: ${field ? FIELD_LABELS[field] : 'kept as text'}`;
  });
  const length = kind === 'lines' ? `, ${formatDistance(lengthM, 'km')} of lines` : '';
  return {
    json: { kind, count: items.length, lengthM, warnings, items },
    summary: [...columns, `${counted(items.length, 'feature')}${length}, in ${layer.systemName}.`],
  };
}

export function inspectOrders(read: ImportedOrders, map: RoadMap | null): Inspection {
  const orders = locateOrders(read.orders, [], map);
  const warnings = [...unplacedWarnings(orders, map !== null), ...read.warnings];
  const items = orders.map(
    ({ ref, name, address, postcode, location, confidence, load, serviceS, windows }) => ({
      ref,
      name: name || null,
      lat: location?.lat ?? null,
      lon: location?.lon ?? null,
      weightKg: load.at(WEIGHT) ?? null,
      serviceS,
      fromS: windows.at(0)?.fromS ?? null,
      toS: windows.at(0)?.toS ?? null,
      confidence,
      address: address || null,
      postcode: postcode || null,
    }),
  );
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
  const totalKg = sumBy(orders, (order) => weightOf(order.load));
  return {
    json: { kind: 'points', count: orders.length, lengthM: 0, warnings, items },
    summary: [...lines, `${counted(orders.length, 'order')}, ${formatWeight(totalKg)}.`],
  };
}
