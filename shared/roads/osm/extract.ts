import { checkBytes, checkCount } from '../../base/limits';
import { isZip } from '../../base/unzip';
import { UserError } from '../../base/user-error';
import type { Member, OsmHandler, Tags } from './handler';
import { looksLikePbf, readPbf } from './pbf';
import { looksLikeXml, readOsmXml } from './xml';

export interface OsmWay {
  id: number;
  nodeIds: number[];
  tags: Tags;
}

export interface OsmRelation {
  members: Member[];
  tags: Tags;
}

export const ABSENT = -1;
/** The first two bytes of gzip and bzip2. */
const PACKED_MARKS = [0x1f8b, 0x425a];

/** What a road map needs from an OpenStreetMap file. Nodes are known by their index. */
export class Extract implements OsmHandler {
  /** Longitude and latitude by node, in OpenStreetMap's whole units. */
  readonly points: number[] = [];
  readonly nodeTags = new Map<number, Tags>();
  readonly ways = new Map<number, OsmWay>();
  readonly relations: OsmRelation[] = [];
  private readonly nodeIds: number[] = [];
  /** Node indices by rising id; null while the file's own order is rising, as it nearly always is. */
  private byId: number[] | null = null;

  node(id: number, lon: number, lat: number, tags: Tags): void {
    if (tags.size > 0) this.nodeTags.set(this.nodeIds.length, tags);
    if (id < this.nodeIds[this.nodeIds.length - 1]) this.byId = [];
    checkCount('mapNodes', this.nodeIds.push(id));
    this.points.push(lon, lat);
  }

  way(id: number, nodeIds: number[], tags: Tags): void {
    this.ways.set(id, { id, nodeIds, tags });
  }

  relation(members: Member[], tags: Tags): void {
    if (/^(restriction|multipolygon|associatedStreet)/.test(tags.get('type') ?? ''))
      this.relations.push({ members, tags });
  }

  /** `ABSENT` for a node that lies beyond the edge of the extract. */
  indexOf(id: number): number {
    const { nodeIds } = this;
    if (this.byId?.length === 0)
      this.byId = [...nodeIds.keys()].sort((a, b) => nodeIds[a] - nodeIds[b]);
    const { byId } = this;
    for (let low = 0, high = nodeIds.length - 1; low <= high;) {
      const middle = (low + high) >>> 1;
      const node = byId ? byId[middle] : middle;
      if (nodeIds[node] === id) return node;
      if (nodeIds[node] < id) low = middle + 1;
      else high = middle - 1;
    }
    return ABSENT;
  }

  /** The unbroken runs of two or more of these nodes that the extract holds. */
  runsOf(nodeIds: number[]): number[][] {
    const runs: number[][] = [[]];
    for (const id of nodeIds) {
      const node = this.indexOf(id);
      const run = runs[runs.length - 1];
      if (node === ABSENT) runs.push([]);
      else if (node !== run.at(-1)) run.push(node);
    }
    return runs.filter((run) => run.length > 1);
  }
}

export function looksLikeMap(bytes: Uint8Array): boolean {
  return looksLikePbf(bytes) || looksLikeXml(bytes);
}

export function readOsm<Handler extends OsmHandler>(bytes: Uint8Array, handler: Handler): Handler {
  if (bytes.length === 0) throw new UserError('the file is empty.');
  checkBytes('mapBytes', bytes.length);
  if (looksLikePbf(bytes)) readPbf(bytes, handler);
  else if (looksLikeXml(bytes)) readOsmXml(bytes, handler);
  else if (isZip(bytes) || PACKED_MARKS.includes(256 * bytes[0] + bytes[1]))
    throw new UserError('it is compressed. Unpack it first, or download the .osm.pbf file.');
  else throw new UserError('this is not an OpenStreetMap extract. Choose a .osm.pbf or .osm file.');
  return handler;
}
