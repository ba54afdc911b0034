import { lonLatOf } from '../../geometry/geo';
import type { LatLon } from '../../geometry/geo';
import type { Depot } from '../../model/fleet-schema';
import type { Job } from '../../model/job';
import type { Load } from '../../model/loads';
import type { Order } from '../../model/order-schema';
import type { Visit } from '../../model/plan';
import { isTransferSite } from '../../model/progress';
import { addressOf } from '../../model/work';
import { cutLine, edgeLine } from '../../roads/lines';
import type { RoadGraph } from '../../roads/routing/road-graph';
import { spanOf } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import type { RoadFollower } from './road-follower';

// How each kind of visit is described in a plan, before it has its times and its number.

function blankVisit(kind: Visit['kind'], id: string, { lat, lon }: LatLon): Visit {
  return {
    kind,
    id,
    ref: '',
    name: '',
    address: '',
    notes: '',
    stop: 0,
    lat,
    lon,
    startS: 0,
    arrivalS: null,
    endS: null,
    windows: [],
    load: [],
    isCollection: false,
    onBoard: [],
    side: null,
    depotId: null,
  };
}

export function orderVisit(
  order: Order,
  location: LatLon,
  side: number,
  road: RoadFollower,
): Visit {
  const { id, ref, name, notes, windows, load, isCollection } = order;
  const address = addressOf(order);
  const parking = road.parkFor(lonLatOf(location));
  return {
    ...blankVisit('order', id, location),
    ...{ ref, name, address, notes, windows, load, isCollection, side },
    ...(parking && { parking }),
  };
}

export function renewalVisit(
  { words, usesTips }: Job,
  id: string,
  depot: Depot & { address?: string },
  load: Load,
): Visit {
  const atDepot = depot.name === words.Renewal ? depot.name : `${words.Renewal} at ${depot.name}`;
  const name = isTransferSite(depot.id) ? `Take goods from ${depot.name}` : atDepot;
  return {
    ...blankVisit('renewal', id, depot),
    name,
    address: depot.address ?? '',
    load,
    depotId: depot.id,
    isCollection: usesTips,
  };
}

export function streetVisit(job: Job, graph: RoadGraph, pass: Pass, edge: number): Visit {
  const { id, street, kerbEdge, properties, load } = pass;
  const { name, notes = '', hazards, splitFrom, avoid, only } = street;
  const { fromM, toM } = spanOf(graph.map, pass, edge);
  const [[lon, lat]] = cutLine(edgeLine(graph.map.segments, edge), fromM, toM);
  const oneKerb = (kerbEdge === edge) === graph.keepsLeft ? 'left' : 'right';
  return {
    ...blankVisit('street', id, { lat, lon }),
    ref: street.id,
    name,
    notes,
    load,
    isCollection: job.usesTips,
    side: edge % 2,
    ...(hazards && { hazards }),
    ...(avoid && { avoid }),
    ...(job.streets?.goesByPriority && { priority: pass.priority }),
    ...(only && { windows: only }),
    ...(pass.close && { close: { method: pass.close.method, lengthM: pass.close.lengthM } }),
    ...(pass.piece && { piece: pass.piece }),
    ...(splitFrom && { splitFrom }),
    ...(job.streets?.worksEachKerb && { kerb: oneKerb }),
    ...(job.streets?.servesProperties && {
      kerb: kerbEdge === null ? 'both' : oneKerb,
      properties,
      isEstimate: street.properties === undefined,
    }),
  };
}

export function breakVisit(id: string, place: LatLon): Visit {
  return { ...blankVisit('break', id, place), name: 'Break' };
}

/** `index` is among the vehicle's breaks. */
export function breakIdOf(vehicleId: string, index: number): string {
  return `${vehicleId}/break${index === 0 ? '' : `/${index + 1}`}`;
}

export function breakIndexOf(id: string): number {
  return Number(/\/break\/(\d+)$/.exec(id)?.[1] ?? 1) - 1;
}
