import { sumBy } from '../../shared/base/collections';
import type { Units } from '../../shared/base/units';
import { isLayerName } from '../../shared/io/gis/layer-files';
import { UnknownSystem } from '../../shared/io/gis/locate';
import { readLayer } from '../../shared/io/gis/read-layer';
import type { Job } from '../../shared/model/project';
import { applyRoadEdits } from '../../shared/roads/edits/apply-edits';
import type { RoadEdits } from '../../shared/roads/edits/road-edits';
import { unpackRoadMap } from '../../shared/roads/road-map';
import { guessColumns, withColumn } from '../../shared/streets/layers/columns';
import type { ColumnChoices, LayerField } from '../../shared/streets/layers/columns';
import { featureLengthM, hasLines } from '../../shared/streets/layers/layer';
import type { Layer } from '../../shared/streets/layers/layer';
import { refuseWithoutLines, streetsOfLayer } from '../../shared/streets/layers/layer-streets';
import type { LayerStreets } from '../../shared/streets/layers/layer-streets';
import { networkFaults } from '../../shared/streets/layers/network-faults';
import type { NetworkFault } from '../../shared/streets/layers/network-faults';
import { StreetOperations } from '../engine/street-operations';
import { bytesOf } from '../import/pick-file';

export interface LayerSummary extends Pick<Layer, 'name' | 'systemName'> {
  count: number;
  lengthM: number;
  /** By column: its first value. */
  examples: Map<string, string>;
  choices: ColumnChoices;
}

/** The layer stays in the worker while the user looks over what was understood. */
export class LayerOperations extends StreetOperations {
  private layer: Layer | null = null;

  /** Text asks for the coordinate system. Null is a layer without lines, where `takesPoints` allows one. */
  async openLayer(
    files: File[],
    system: string | null,
    takesPoints: boolean,
  ): Promise<LayerSummary | string | null> {
    const wanted = files.filter((file, at) => at === 0 || isLayerName(file.name));
    const read = wanted.map(async (file) => ({
      name: file.name,
      bytes: await bytesOf(file, 'layerBytes'),
    }));
    try {
      this.layer = await readLayer(await Promise.all(read), system);
    } catch (error) {
      if (error instanceof UnknownSystem) return error.message;
      throw error;
    }
    if (takesPoints && !hasLines(this.layer)) return null;
    refuseWithoutLines(this.layer);
    const { name, systemName, features, columns } = this.layer;
    const exampleOf = (column: string): string =>
      features.find(({ values }) => values.get(column))?.values.get(column) ?? '';
    return {
      ...{ name, systemName, count: features.length, lengthM: sumBy(features, featureLengthM) },
      examples: new Map(columns.map((column) => [column, exampleOf(column)])),
      choices: guessColumns(this.layer),
    };
  }

  chooseLayerColumn(
    choices: ColumnChoices,
    field: LayerField,
    column: string | null,
  ): ColumnChoices {
    return withColumn(this.openedLayer(), choices, field, column);
  }

  layerStreets(
    choices: ColumnChoices,
    { job, units, edits }: { job: Job; units: Units; edits: RoadEdits },
    packed: Uint8Array | null,
  ): LayerStreets {
    const map = packed && applyRoadEdits(unpackRoadMap(packed), edits).map;
    return streetsOfLayer(this.openedLayer(), choices, { job, map, units });
  }

  networkFaults(packed: Uint8Array, edits: RoadEdits): NetworkFault[] {
    return networkFaults(applyRoadEdits(unpackRoadMap(packed), edits).map);
  }

  private openedLayer(): Layer {
    if (!this.layer) throw new Error('No layer is open.');
    return this.layer;
  }
}
