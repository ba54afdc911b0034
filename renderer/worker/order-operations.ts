import { isLayerName } from '../../shared/io/gis/layer-files';
import { importOrders, mendRow } from '../../shared/io/orders/import-orders';
import type {
  ImportChoices,
  ImportOutcome,
  MendOutcome,
} from '../../shared/io/orders/import-orders';
import type { OpenSheet } from '../../shared/io/orders/layout';
import { openOrderFile } from '../../shared/io/orders/read-orders';
import { readSheet } from '../../shared/io/orders/read-rows';
import type { SheetReading } from '../../shared/io/orders/read-rows';
import type { ClashAnswers } from '../../shared/model/order-merge';
import type { ColumnChoice, HeldRow } from '../../shared/model/order-schema';
import type { Project } from '../../shared/model/project';
import { unpackRoadMap } from '../../shared/roads/road-map';
import { bytesOf } from '../host/read-file';

/** Reading orders from files, and finding their addresses. */
export const orderOperations = {
  readSheet,

  async openOrders(file: File, companions: File[], choices: ColumnChoice[]): Promise<OpenSheet[]> {
    const limit = isLayerName(file.name) ? 'layerBytes' : 'tableBytes';
    const others = companions.map(async (own) => ({
      name: own.name,
      bytes: await bytesOf(own, limit),
    }));
    return openOrderFile(file.name, await bytesOf(file, limit), choices, await Promise.all(others));
  },

  importOrders(
    project: Project,
    reading: SheetReading,
    map: Uint8Array | null,
    choices: ImportChoices,
  ): ImportOutcome {
    return importOrders(project, reading, map && unpackRoadMap(map), choices);
  },

  mendRow(
    project: Project,
    row: HeldRow,
    map: Uint8Array | null,
    answers: ClashAnswers,
  ): MendOutcome {
    return mendRow(project, row, map && unpackRoadMap(map), answers);
  },
};
