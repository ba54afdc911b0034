import { groupBy } from '../../base/collections';
import type { Extract, OsmRelation } from '../osm/extract';
import { edgesByJunction, reverseOf, roadOf, segmentOf } from '../road-map';
import type { RuleTags, TurnRestriction } from '../road-map';
import { ruleTagsOf } from '../tags/road-tags';
import type { CutRoads } from './segments';

/** A restriction through ways follows at most so many edges, which bounds the search of a broken one. */
const MAX_VIA_EDGES = 40;

/** Turns each restriction relation into the edges that it is about. */
export function buildRestrictions(extract: Extract, cut: CutRoads): TurnRestriction[] {
  const { startJunction } = cut.segments;
  const leaving = edgesByJunction(cut.segments);
  const wayOf = (edge: number): number => roadOf(cut, edge).osmId;
  const edgesOfWay = groupBy(startJunction.keys(), wayOf);
  const roadIds = new Set(cut.roads.map(({ osmId }) => osmId));
  const endOf = (edge: number): number => startJunction[reverseOf(edge)];

  return extract.relations.flatMap((relation) => {
    const tags = restrictionTags(relation);
    if (!tags) return [];
    const members = (role: string, type = 'way'): number[] =>
      relation.members
        .filter((member) => member.role === role && member.type === type)
        .map(({ id }) => id);
    const [viaWays, toWays] = [members('via'), members('to')];
    const viaNode = members('via', 'node').at(0);
    const isUTurn = Object.values(tags).some((value) => value?.includes('u_turn'));
    // If the one way out lies beyond the edge of the extract, every other is still forbidden.
    const leadsOffMap =
      toWays.length > 0 &&
      toWays.every((way) => !edgesOfWay.has(way) && (roadIds.has(way) || !extract.ways.has(way)));

    // A way can run through the junction, so on the same way only the kind says which exit is meant.
    const exitsAfter = (edge: number): number[] =>
      leaving[endOf(edge)].filter(
        (exit) =>
          toWays.includes(wayOf(exit)) &&
          (wayOf(exit) !== wayOf(edge) || isUTurn === (exit === reverseOf(edge))),
      );
    const throughWays = (path: number[]): TurnRestriction[] => {
      const last = path[path.length - 1];
      const isThrough = viaWays.every((way) => path.some((edge) => wayOf(edge) === way));
      if (isThrough && exitsAfter(last).length > 0)
        return [{ path, exits: exitsAfter(last), tags }];
      const next = leaving[endOf(last)].filter(
        (edge) =>
          viaWays.includes(wayOf(edge)) &&
          path.every((other) => segmentOf(other) !== segmentOf(edge)),
      );
      // Only the first junction offers a choice: after it the ways lie end to end.
      const followed =
        path.length === 1 ? next : path.length > MAX_VIA_EDGES ? [] : next.slice(0, 1);
      return followed.flatMap((edge) => throughWays([...path, edge]));
    };

    return members('from')
      .flatMap((way) => edgesOfWay.get(way) ?? [])
      .flatMap((edge) => {
        if (viaNode === undefined) return viaWays.length > 0 ? throughWays([edge]) : [];
        if (endOf(edge) !== cut.junctionOf.get(extract.indexOf(viaNode))) return [];
        const exits = exitsAfter(edge);
        return exits.length > 0 || leadsOffMap ? [{ path: [edge], exits, tags }] : [];
      });
  });
}

function restrictionTags({ tags }: OsmRelation): RuleTags | null {
  const type = tags.get('type') ?? '';
  if (!type.startsWith('restriction')) return null;
  const { restriction, ...others } = ruleTagsOf(tags, /^(restriction|except)/);
  // An older style names the vehicle in the type: type=restriction:hgv.
  return restriction === undefined ? others : { [type]: restriction, ...others };
}
