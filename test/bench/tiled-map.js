import { Extract, readOsm } from '../../shared/roads/osm/extract';
import { PbfFileWriter } from '../../shared/roads/osm/pbf-writer';

const COLUMNS = 5;
const ID_STEP = 2 ** 35;
/** In OpenStreetMap's units: a little more than a town. */
const [WIDTH, HEIGHT] = [1_300_000, 600_000];
const LINKS = 8;

/** Copies of an extract side by side, each joined to its neighbours by several main roads. */
export function tiled(bytes, copies) {
  const writer = new PbfFileWriter();
  const skip = () => undefined;
  const eachCopy = (handlerFor) => {
    for (let copy = 0; copy < copies; copy++)
      readOsm(bytes, {
        node: skip,
        way: skip,
        relation: skip,
        ...handlerFor(copy, (id) => id + copy * ID_STEP),
      });
  };
  eachCopy((copy, own) => ({
    node: (id, lon, lat, tags) =>
      writer.node(
        own(id),
        lon + (copy % COLUMNS) * WIDTH,
        lat + Math.floor(copy / COLUMNS) * HEIGHT,
        tags,
      ),
  }));
  eachCopy((_, own) => ({
    way: (id, nodeIds, tags) => writer.way(own(id), nodeIds.map(own), tags),
  }));

  const extract = readOsm(bytes, new Extract());
  const ends = [...extract.ways.values()]
    .filter(({ tags }) => /^(secondary|tertiary)$/.test(tags.get('highway')))
    .map(({ nodeIds }) => nodeIds[0]);
  let linkId = copies * ID_STEP;
  for (let copy = 0; copy < copies; copy++) {
    for (const [axis, neighbour] of [
      [0, (copy + 1) % COLUMNS > 0 ? copy + 1 : copies],
      [1, copy + COLUMNS],
    ]) {
      if (neighbour >= copies) continue;
      const along = (id) => extract.points[2 * extract.indexOf(id) + axis];
      ends.sort((a, b) => along(a) - along(b));
      for (let link = 0; link < LINKS; link++)
        writer.way(
          ++linkId,
          [ends.at(-1 - 5 * link) + copy * ID_STEP, ends[5 * link] + neighbour * ID_STEP],
          new Map([['highway', 'primary']]),
        );
    }
  }
  eachCopy((_, own) => ({
    relation: (members, tags) =>
      writer.relation(
        members.map((member) => ({ ...member, id: own(member.id) })),
        tags,
      ),
  }));
  return writer.finish();
}
