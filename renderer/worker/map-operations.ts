import type { Project } from '../../shared/model/project';
import { locateOrders } from '../../shared/planning/network/locate-orders';
import { applyRoadEdits } from '../../shared/roads/edits/apply-edits';
import type { RoadEdits } from '../../shared/roads/edits/road-edits';
import { cutExtract, settlementsIn } from '../../shared/roads/osm/cut';
import type { MapArea, Settlement } from '../../shared/roads/osm/cut';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { packRoadMap, unpackRoadMap } from '../../shared/roads/road-map';
import { networkFaults } from '../../shared/streets/layers/network-faults';
import type { NetworkFault } from '../../shared/streets/layers/network-faults';
import { carryStreets } from '../../shared/streets/map-streets';
import { bytesOf } from '../host/read-file';
import { editedMap } from './edited-map';

/** Reading maps, and moving a project from one to another. */
export const mapOperations = {
  readMap(fileName: string, source: Uint8Array): Uint8Array {
    return packRoadMap(readRoadMap(fileName, source));
  },

  // A file is read here, so that a very large one is never copied between threads.
  async settlementsIn(file: File): Promise<Settlement[]> {
    return settlementsIn(file.name, await bytesOf(file));
  },

  async cutMap(file: File, area: MapArea): Promise<Uint8Array> {
    return cutExtract(file.name, await bytesOf(file), area);
  },

  /** The project's streets and orders, matched to a new map. */
  moveToMap(
    project: Project,
    older: Uint8Array | null,
    newer: Uint8Array,
  ): Pick<Project, 'streets' | 'orders'> & { lostCount: number } {
    const { roadEdits, addressCorrections, customers } = project;
    const { map, unmatched } = applyRoadEdits(unpackRoadMap(newer), roadEdits);
    const { streets, lost } = carryStreets(
      project.streets,
      older && editedMap(older, roadEdits),
      map,
    );
    const orders = locateOrders(
      project.orders,
      addressCorrections,
      unpackRoadMap(newer),
      customers,
    );
    return {
      streets,
      orders,
      lostCount: unmatched.length + new Set(lost.map(({ name }) => name)).size,
    };
  },

  networkFaults(packed: Uint8Array, edits: RoadEdits): NetworkFault[] {
    return networkFaults(editedMap(packed, edits));
  },
};
