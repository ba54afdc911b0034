import { isLayerName } from '../../shared/io/gis/layer-files';
import type { OpenSheet } from '../../shared/io/orders/layout';
import { openOrderFile } from '../../shared/io/orders/read-orders';
import { readSheet } from '../../shared/io/orders/read-rows';
import type { ColumnChoice, Order } from '../../shared/model/order-schema';
import type { Project } from '../../shared/model/project';
import { locateOrders } from '../../shared/planning/network/locate-orders';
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

  locateOrders(
    orders: Order[],
    { addressCorrections, customers }: Project,
    map: Uint8Array | null,
  ): Order[] {
    return locateOrders(orders, addressCorrections, map && unpackRoadMap(map), customers);
  },
};
