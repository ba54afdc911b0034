import { sumBy } from '../../base/collections';
import { sumOfLoads } from '../../model/loads';
import { FREQUENCIES, STREET_PRIORITIES } from '../../model/street-schema';
import { ANY_TIME, longestPeriod, periodsWithout } from '../../model/windows';
import type { Period } from '../../model/windows';
import { edgeLine } from '../../roads/lines';
import { edgeLengthM, edgesOf, reverseOf } from '../../roads/road-map';
import { isDoneStanding } from '../../streets/closes';
import { spanOf } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import { COST_PER_SECOND } from '../network/assumptions';
import type { ProfiledMap, RoadProfile } from '../network/road-profile';
import type { Mode, Task, Work } from './task';

/** A task for each pass, with a mode for each direction in which it may be worked. */
export function streetTasks(
  passes: Pass[],
  workingKmh: number,
  hours: Period,
  { map, profiles }: ProfiledMap,
): Work {
  const work: Work = { tasks: [], refused: [], warnings: [] };
  const modeAlong = ({ graph }: RoadProfile, pass: Pass, edge: number): Mode => {
    const { fromM, toM } = spanOf(map, pass, edge);
    return {
      enter: [{ edge, offsetM: fromM }],
      leave: [{ edge, offsetM: toM }],
      at: edgeLine(map.segments, edge)[0],
      steps: [{ kind: 'street', id: pass.id, edge }],
      serviceS: pass.handlingS + (toM - fromM) * graph.secondsPerMetre(edge, workingKmh),
    };
  };
  const modeAtMouth = (pass: Pass, stand: number, side: number): Mode => {
    const position = { edge: stand, offsetM: edgeLengthM(map, stand) };
    return {
      enter: [position],
      leave: [position],
      at: edgeLine(map.segments, reverseOf(stand))[0],
      steps: [{ kind: 'street', id: pass.id, edge: pass.edge ?? stand, side }],
      serviceS: pass.handlingS,
    };
  };
  for (const pass of passes) {
    const stands = pass.close?.stands ?? [];
    const edges = pass.edge === null ? edgesOf(pass.segment) : [pass.edge];
    const modes = profiles.map((profile) =>
      isDoneStanding(pass)
        ? stands
            .filter((edge) => profile.canWorkOn(edge))
            .map((edge, side) => modeAtMouth(pass, edge, side))
        : edges
            .filter((edge) => profile.canWorkOn(edge))
            .map((edge) => modeAlong(profile, pass, edge)),
    );
    if (modes.some(({ length }) => length > 0)) {
      work.tasks.push(taskOf([pass], modes, hours));
      continue;
    }
    const isOpen = profiles.some(({ graph }) => edges.some((edge) => graph.isOpen(edge)));
    work.refused.push({
      id: pass.id,
      reason: 'unreachable',
      message: whyUnreachable(pass, isOpen),
    });
  }
  return work;
}

function whyUnreachable({ street }: Pass, isOpen: boolean): string {
  if (isOpen)
    return 'No legal route leads from the depot along it and back. It may run off the edge of the map, or be cut off by a barrier or a limit.';
  return street.isNarrow
    ? 'It is marked as narrow, and no vehicle that may use it is narrow enough.'
    : 'It is closed to these vehicles, or they are too heavy or too large for it.';
}

/** For passes that are alike but for their place. Waste counts as a load like salt, since each trip carries only the one kind. */
export function taskOf(passes: Pass[], modes: Mode[][], hours: Period): Task {
  const [first] = passes;
  const { dueS } = first;
  const serviceS = Math.max(...modes.flat().map((mode) => mode.serviceS));
  const lengthM = sumBy(passes, (pass) => (isDoneStanding(pass) ? 0 : pass.toM - pass.fromM));
  return {
    ids: passes.map(({ id }) => id),
    modes,
    load: sumOfLoads(passes.map(({ load }) => load)),
    isCollection: false,
    skills: [],
    readyS: 0,
    worth: null,
    metres: lengthM,
    serviceCost: lengthM + COST_PER_SECOND * modes.flat()[0].serviceS,
    window: windowFor(first, serviceS, hours),
    ...(dueS < Infinity && {
      deadline: { dueS, window: windowFor(first, serviceS, hours, dueS) },
    }),
    priority: STREET_PRIORITIES.length - first.priority,
    stage: first.stage,
    kind: first.frequency && FREQUENCIES.indexOf(first.frequency),
  };
}

/** The solver knows one window, so it is given the time between those to avoid that has most of the hours before `dueS`. */
function windowFor(
  { avoid, only }: Pass,
  serviceS: number,
  hours: Period,
  dueS = Infinity,
): Period {
  const working = { startS: hours.startS, endS: Math.min(dueS, hours.endS) };
  const inHours = avoid.filter(({ startS, endS }) => endS > hours.startS && startS < hours.endS);
  const free = only ?? periodsWithout([ANY_TIME], inHours).reverse();
  const { startS, endS } = longestPeriod(free, working);
  return { startS, endS: endS - serviceS };
}
