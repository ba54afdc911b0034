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

function amount(text = '') {
  const feet = /^(\d+)'\s*(\d+)?/.exec(text);
  return feet ? 0.3048 * feet[1] + 0.0254 * (feet[2] ?? 0) : parseFloat(text.replace(',', '.'));
}

function faultsOfTags(tags, vehicle, direction) {
  const access = [...vehicle.modes, 'motor_vehicle', 'vehicle', 'access']
    .map((mode) => tags[`${mode}:${direction}`] ?? tags[mode])
    .find(Boolean);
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
    ...(access && !ALLOWED.test(access) && !isExcusedAccess ? ['access'] : []),
    ...(!access && BLOCKING.includes(tags.barrier) ? ['barrier'] : []),
    ...Object.keys(sizes).filter((name) => sizes[name] > amount(tags[name]) && !isExcused(name)),
  ];
}

/** Returns a function that lists every rule that a whole route's path breaks. */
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
  const isForMotors = ({ tags }) =>
    tags.area !== 'yes' &&
    !/path|footway|cycleway|steps|bridleway|construction|proposed|platform/.test(tags.highway);

  return (path, vehicle) => {
    // Stops lie between nodes, so leaving them out joins each leg to the next.
    const places = path.map(key).filter((place) => onRoads.has(place));
    const faults = [];
    const driven = places.slice(1).flatMap((to, at) => {
      const faultsOf = ({ road, isAgainst, direction }) => [
        ...(isAgainst ? ['one-way'] : []),
        ...faultsOfTags(road.tags, vehicle, direction),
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
      return hop ?? [];
    });
    driven.slice(1).forEach((hop, at) => {
      const turnsBack = hop.end === driven[at].start;
      const own = turnsBack ? [] : faultsOfTags(nodeTags.get(hop.start) ?? {}, vehicle);
      const isCrossing = !nodeTags.get(hop.start)?.barrier;
      faults.push(
        ...own
          .filter((fault) => !(isCrossing && fault === 'access'))
          .map((fault) => `${fault} at node ${hop.start}`),
      );
    });
    for (const relation of restrictions)
      if (breaks(driven, relation, vehicle)) faults.push(`turn restriction ${relation.id}`);
    return faults;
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
