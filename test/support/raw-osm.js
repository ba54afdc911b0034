import { createOSMStream } from 'osm-pbf-parser-node';

const key = ([lon, lat]) => `${lon.toFixed(7)},${lat.toFixed(7)}`;

/** An extract as an independent library reads it, for checking plans without the router's code. */
export async function readRawOsm(path) {
  const nodes = new Map();
  const ways = [];
  for await (const item of createOSMStream(path, { withTags: true })) {
    if (item.type === 'node') nodes.set(item.id, [item.lon, item.lat]);
    if (item.type === 'way') ways.push({ tags: {}, ...item });
  }
  const roads = ways.filter(({ tags }) => tags.highway);
  const hops = new Map();
  for (const road of roads) {
    const { oneway, junction, highway } = road.tags;
    const implied = oneway !== 'no' && (junction === 'roundabout' || highway === 'motorway');
    const points = road.refs.map((ref) => nodes.get(ref));
    for (let at = 1; at < points.length; at++) {
      const [from, to] = [key(points[at - 1]), key(points[at])];
      hops.set(`${from} ${to}`, hops.get(`${from} ${to}`) || oneway !== '-1');
      hops.set(
        `${to} ${from}`,
        hops.get(`${to} ${from}`) || oneway === '-1' || !(oneway === 'yes' || implied),
      );
    }
  }
  const onRoads = new Set([...hops.keys()].map((hop) => hop.split(' ')[0]));

  /** The steps of a path, from one map node to the next, that are on no road or against a one-way. */
  const illegalHops = (path) => {
    const keys = path.map(key).filter((point) => onRoads.has(point));
    return keys
      .slice(1)
      .map((to, at) => (keys[at] === to ? null : `${keys[at]} ${to}`))
      .filter((hop) => hop !== null && !hops.get(hop));
  };
  return { nodes, ways, roads, illegalHops };
}
