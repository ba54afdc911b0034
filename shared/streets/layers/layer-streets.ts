import { byId, sum, sumBy } from '../../base/collections';
import { newId } from '../../base/ids';
import { counted, formatDistance } from '../../base/units';
import type { Units } from '../../base/units';
import { inFile, UserError } from '../../base/user-error';
import type { Job } from '../../model/job';
import type { Street } from '../../model/street-schema';
import type { RoadMap } from '../../roads/road-map';
import type { ColumnChoices } from './columns';
import { overlapM, streetsOfCovers } from './covers';
import { hasLines } from './layer';
import type { Layer } from './layer';
import { layerLines } from './layer-lines';
import { matchLines } from './match';
import { networkOf } from './network';
import { networkFaults } from './network-faults';

export interface LayerStreets {
  streets: Street[];
  /** Set if there was no map, and the layer became one. */
  mapSource: Uint8Array | null;
  warnings: string[];
}

const NOTABLE_OVERLAP_M = 50;

export function refuseWithoutLines(layer: Layer): void {
  if (!hasLines(layer))
    throw new UserError(
      `${layer.name}: it has no lines. Streets must be lines, not points or areas. Points are imported as orders or bins.`,
    );
}

export function streetsOfLayer(
  job: Job,
  layer: Layer,
  choices: ColumnChoices,
  { map, units }: { map: RoadMap | null; units: Units },
): LayerStreets {
  refuseWithoutLines(layer);
  const { lines, warnings: unread } = layerLines(layer, choices);
  const roadClass = job.streets?.roadClass ?? 'secondary';
  const warnings = [...layer.warnings, ...unread];
  const length = (metres: number): string => formatDistance(metres, units);
  const warnOfOverlap = (metres: number): void => {
    if (metres >= NOTABLE_OVERLAP_M)
      warnings.push(`${length(metres)} of the lines overlap others. Each street is taken once.`);
  };

  if (map) {
    const { covers, strays } = matchLines(lines, map, roadClass);
    warnOfOverlap(overlapM(map, covers));
    if (strays.length > 0) {
      warnings.push(
        `${length(sumBy(strays, ({ metres }) => metres))} of the layer, in ${counted(strays.length, 'piece')}, is on no road of the map.`,
      );
    }
    if (lines.some(({ flow }) => flow !== 'both'))
      warnings.push('One-way streets are taken from the map, not from the layer.');
    return { streets: streetsOfCovers(map, covers, strays), mapSource: null, warnings };
  }

  const network = inFile(layer.name, () => networkOf(lines, roadClass));
  warnOfOverlap(overlapM(network.map, network.covers));
  if (network.joinedEnds > 0)
    warnings.push(`Joined ${counted(network.joinedEnds, 'loose end')} to the nearest line.`);
  if (network.joinedCrossings > 0) {
    warnings.push(
      `Made junctions of ${counted(network.joinedCrossings, 'place')} where lines cross, as the layer does not tell them from bridges.`,
    );
  }
  const islands = networkFaults(network.map).filter(({ kind }) => kind === 'island');
  if (islands.length > 0) {
    const cutOffM = sumBy(islands, ({ lengthM }) => lengthM);
    const allM = sum(network.map.segments.lengthM);
    warnings.push(
      `${length(cutOffM)} of ${length(allM)}, in ${counted(islands.length, 'island')}, is not joined to the rest.`,
    );
  }
  return {
    streets: streetsOfCovers(network.map, network.covers),
    mapSource: network.source,
    warnings,
  };
}

/** A street that is chosen already keeps its line, and takes the layer's details. */
export function withStreetsAdded(chosen: Street[], added: Street[]): Street[] {
  const streets = byId(chosen);
  for (const street of added) {
    const old = streets.get(street.id);
    if (!old) streets.set(street.id, street);
    else if (!street.isUnmatched) {
      const isCounted = street.properties === undefined && old.isCounted;
      streets.set(old.id, {
        ...old,
        ...street,
        line: old.line,
        ...(old.isCounted && { isCounted }),
      });
    } else if (old.line.join() !== street.line.join()) {
      const id = newId();
      streets.set(id, { ...street, id });
    }
  }
  return [...streets.values()];
}
