import { createOSMStream } from 'osm-pbf-parser-node';

/** An extract as an independent library reads it, for checking plans without the router's code. */
export async function readRawOsm(path) {
  const [nodes, nodeTags, ways, restrictions] = [new Map(), new Map(), [], []];
  for await (const item of createOSMStream(path, { withTags: true })) {
    if (item.type === 'node') nodes.set(item.id, [item.lon, item.lat]);
    if (item.type === 'node' && item.tags) nodeTags.set(item.id, item.tags);
    if (item.type === 'way') ways.push({ tags: {}, ...item });
    if (item.type === 'relation' && item.tags?.type === 'restriction') restrictions.push(item);
  }
  return { nodes, nodeTags, ways, restrictions, roads: ways.filter(({ tags }) => tags.highway) };
}
