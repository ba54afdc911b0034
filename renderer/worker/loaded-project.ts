import type { Project } from '../../shared/model/project';
import { RoadNetwork } from '../../shared/planning/network/road-network';
import { Geocoder } from '../../shared/roads/addresses/geocoder';
import { unpackRoadMap } from '../../shared/roads/road-map';
import type { RoadMap } from '../../shared/roads/road-map';

/** The map and the project that a worker keeps between requests. */
export class LoadedProject {
  private map: RoadMap | null = null;
  private current: Project | null = null;
  private cachedGeocoder: Geocoder | null = null;
  private cachedNetwork: { edits: string; network: RoadNetwork } | null = null;

  openMap(packed: Uint8Array): void {
    this.map = unpackRoadMap(packed);
  }

  setProject(project: Project): void {
    this.current = project;
  }

  get project(): Project {
    if (!this.current) throw new Error('No project is open.');
    return this.current;
  }

  /** The map with the project's road edits. It is rebuilt only when they change. */
  get network(): RoadNetwork | null {
    const { roadEdits } = this.project;
    const edits = JSON.stringify(roadEdits);
    if (this.map && this.cachedNetwork?.edits !== edits)
      this.cachedNetwork = { edits, network: new RoadNetwork(this.map, roadEdits) };
    return this.cachedNetwork?.network ?? null;
  }

  get geocoder(): Geocoder | null {
    return (this.cachedGeocoder ??= this.map && new Geocoder(this.map));
  }
}
