// The rules of the road, read again from raw tags and nodes. Nothing here comes from the product.

const BLOCKING = [
  'bollard',
  'block',
  'cycle_barrier',
  'kissing_gate',
  'stile',
  'jersey_barrier',
  'chain',
];
const ALLOWED = /yes|permissive|designated|destination|delivery|customers|discouraged|unsuitable/;

export const VAN = { modes: ['goods', 'motorcar'], tonnes: 3.5, height: 2.6, width: 2, length: 6 };
export const LORRY = { modes: ['hgv', 'motorcar'], tonnes: 18, height: 3.5, width: 2.5, length: 8 };

const key = ([lon, lat]) => `${lon.toFixed(7)},${lat.toFixed(7)}`;

const isForMotors = ({ tags }) =>
  tags.area !== 'yes' &&
  !/path|footway|cycleway|steps|bridleway|construction|proposed|platform/.test(tags.highway);

function amount(text = '') {
  const feet = /^(\d+)'\s*(\d+)?/.exec(text);
  return feet ? 0.3048 * feet[1] + 0.0254 * (feet[2] ?? 0) : parseFloat(text.replace(',', '.'));
}

function faultsOfTags(tags, vehicle, direction) {
  const access = [...vehicle.modes, 'motor_vehicle', 'vehicle', 'access']
    .map((mode) => tags[`${mode}:${direction}`] ?? tags[mode])
    .find(Boolean);
  const hasNoKey = BLOCKING.includes(tags.barrier) || tags.locked === 'yes';
  const kind = /private|residents/.test(access) && !hasNoKey ? 'private' : 'access';
  const isExcused = (name) =>
    /destination|delivery/.test(tags[`${name}:conditional`] ?? '') ||
    tags[`${name}:destination`] !== undefined;
  const sizes = {
    maxweight: vehicle.tonnes,
    maxheight: vehicle.height,
    maxwidth: vehicle.width,
    maxlength: vehicle.length,
  };
  const isExcusedAccess = [...vehicle.modes, 'motor_vehicle', 'vehicle', 'access'].some(isExcused);
  return [
    ...(access && !ALLOWED.test(access) && !isExcusedAccess ? [kind] : []),
    ...(!access && BLOCKING.includes(tags.barrier) ? ['barrier'] : []),
    ...Object.keys(sizes).filter((name) => sizes[name] > amount(tags[name]) && !isExcused(name)),
  ];
}

/**
 * Returns a function that lists every rule that a whole route's path breaks. Private roads and gates
 * are allowed only on the legs to and from a stop that is noted as private, among `stops`.
 */
export function highwayCode({ nodes, nodeTags, roads, restrictions }) {
  const hops = new Map();
  const placeOf = (ref) => key(nodes.get(ref));
  for (const road of roads) {
    const { oneway, junction, highway } = road.tags;
    const isForwardOnly = oneway
      ? ['yes', 'true', '1'].includes(oneway)
      : junction === 'roundabout' || highway === 'motorway';
    const refs = road.refs.filter((ref) => nodes.has(ref));
    refs.slice(1).forEach((to, at) => {
      for (const [start, end, isAgainst] of [
        [refs[at], to, oneway === '-1'],
        [to, refs[at], isForwardOnly],
      ]) {
        const name = `${placeOf(start)} ${placeOf(end)}`;
        hops.set(name, [
          ...(hops.get(name) ?? []),
          { road, start, end, isAgainst, direction: start === refs[at] ? 'forward' : 'backward' },
        ]);
      }
    });
  }
  const onRoads = new Set([...hops.keys()].map((name) => name.split(' ')[0]));

  return (path, vehicle, stops = []) => {
    // Stops lie between nodes, so leaving them out joins each leg to the next.
    const points = [...path.keys()].filter((point) => onRoads.has(key(path[point])));
    const places = points.map((point) => key(path[point]));
    const isInvited = (at) =>
      stops.findLast(({ point }) => point <= points[at])?.isPrivate ||
      stops.find(({ point }) => point >= points[at + 1])?.isPrivate ||
      stops.some(
        ({ point, isPrivate }) => isPrivate && point > points[at] && point < points[at + 1],
      );
    const faults = [];
    const driven = places.slice(1).flatMap((to, at) => {
      const faultsOf = ({ road, isAgainst, direction }) => [
        ...(isAgainst ? ['one-way'] : []),
        ...faultsOfTags(road.tags, vehicle, direction).filter(
          (fault) => fault !== 'private' || !isInvited(at),
        ),
      ];
      const choices = (hops.get(`${places[at]} ${to}`) ?? []).filter(({ road }) =>
        isForMotors(road),
      );
      const hop = choices.find((choice) => faultsOf(choice).length === 0) ?? choices[0];
      faults.push(
        ...(hop
          ? faultsOf(hop).map((fault) => `${fault} on way ${hop.road.id}`)
          : [`no road to ${to}`]),
      );
      return hop ? { ...hop, isInvited: isInvited(at) } : [];
    });
    driven.slice(1).forEach((hop, at) => {
      const turnsBack = hop.end === driven[at].start;
      const own = turnsBack ? [] : faultsOfTags(nodeTags.get(hop.start) ?? {}, vehicle);
      const isCrossing = !nodeTags.get(hop.start)?.barrier;
      faults.push(
        ...own
          .filter((fault) => !(isCrossing && ['access', 'private'].includes(fault)))
          .filter((fault) => fault !== 'private' || !hop.isInvited)
          .map((fault) => `${fault} at node ${hop.start}`),
      );
    });
    for (const relation of restrictions)
      if (breaks(driven, relation, vehicle)) faults.push(`turn restriction ${relation.id}`);
    return faults;
  };
}

/** Where on its path a route stops for each order. It may be a plan's, or the command line's. */
export function stopsOf({ visits, stretches, path }) {
  return visits
    .filter(({ kind }) => kind === 'order')
    .map(({ ref, stretch, pathIndex, parking }) => {
      const point = pathIndex ?? stretches[stretch - 1]?.lastPoint ?? 0;
      return { ref, point, at: path[point], isPrivate: parking?.isPrivate ?? false };
    });
}

/** Returns a function that says why no vehicle may stop at a point of a road, or gives null. */
export function stoppingCode({ nodes, roads }) {
  const hops = roads.filter(isForMotors).flatMap(({ id, refs, tags }) => {
    const line = refs.filter((ref) => nodes.has(ref)).map((ref) => nodes.get(ref));
    if (tags.oneway === '-1') line.reverse();
    return line.slice(1).map((to, at) => ({ id, tags, ends: [line[at], to] }));
  });
  const isOneWay = ({ oneway, highway, junction }) =>
    ['yes', 'true', '1', '-1'].includes(oneway) && highway !== 'service' && !junction;

  return ([lon, lat]) => {
    const shrink = Math.cos((lat * Math.PI) / 180);
    const near = hops
      .filter(({ ends }) => ends.some(([x, y]) => Math.abs(x - lon) + Math.abs(y - lat) < 0.02))
      .map(({ id, tags, ends }) => {
        const [[x, y], [toX, toY]] = ends.map((end) => [
          (end[0] - lon) * shrink * 111_195,
          (end[1] - lat) * 111_195,
        ]);
        const length = Math.hypot(toX - x, toY - y);
        const [east, north] = [(toX - x) / length, (toY - y) / length];
        const along = -x * east - y * north;
        const isBeside = along > -0.1 && along < length + 0.1;
        return { id, tags, east, north, gap: isBeside ? Math.abs(x * north - y * east) : Infinity };
      });
    const isPaired = (own) =>
      near.some(
        ({ tags, east, north, gap }) =>
          gap > 1 &&
          gap < (/^(trunk|primary|secondary|tertiary)$/.test(tags.highway) ? 40 : 20) &&
          isOneWay(tags) &&
          tags.highway === own.tags.highway &&
          tags.name === own.tags.name &&
          east * own.east + north * own.north < -0.9,
      );
    for (const own of near.filter(({ gap }) => gap < 0.1)) {
      const { highway, junction } = own.tags;
      const kind =
        (highway === 'motorway' && 'motorway') ||
        (highway.endsWith('_link') && 'slip road') ||
        (['roundabout', 'circular'].includes(junction) && 'roundabout') ||
        (isOneWay(own.tags) && isPaired(own) && 'dual carriageway');
      if (kind) return `${kind}, way ${own.id}`;
    }
    return null;
  };
}

function breaks(driven, { members, tags }, vehicle) {
  const kind = tags[`restriction:${vehicle.modes[0]}`] ?? tags.restriction;
  if (!kind || tags.except?.includes(vehicle.modes[0])) return false;
  const refs = (role, type) =>
    members.filter((member) => member.role === role && member.type === type).map(({ ref }) => ref);
  const [from, viaWays, to, [viaNode]] = [
    refs('from', 'way'),
    refs('via', 'way'),
    refs('to', 'way'),
    refs('via', 'node'),
  ];
  // A relation with no via is broken, and says nothing.
  if (!viaNode && viaWays.length === 0) return false;
  return driven.some((hop, at) => {
    if (!from.includes(hop.road.id)) return false;
    let next = at + 1;
    while (viaWays.includes(driven[next]?.road.id)) next++;
    const [last, exit] = [driven[next - 1], driven[next]];
    const passed = new Set(driven.slice(at + 1, next).map(({ road }) => road.id));
    if (!exit || (viaNode ? hop.end !== viaNode : passed.size < viaWays.length)) return false;
    const isSameWay = exit.road.id === last.road.id;
    const isNamed =
      to.includes(exit.road.id) &&
      (!isSameWay || kind.endsWith('u_turn') === (exit.end === last.start));
    return kind.startsWith('no_') ? isNamed : !isNamed;
  });
}
