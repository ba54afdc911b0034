import { formatLength } from '../base/units';
import type { Units } from '../base/units';
import type { Landmark, Stretch, Turn } from '../model/plan';

// The wording of driving directions.

// prettier-ignore
export const ARROWS: Record<Turn, string> = {
  straight: '↑', 'keep-left': '↖', 'keep-right': '↗', 'bear-left': '↖', 'bear-right': '↗',
  left: '←', right: '→', 'sharp-left': '↙', 'sharp-right': '↘',
  'u-turn': '↶', 'dead-end': '↶', roundabout: '⟳', exit: '⟳',
};

// prettier-ignore
const VERBS: Partial<Record<Turn, string>> = {
  straight: 'Straight on into', left: 'Left into', right: 'Right into',
  'keep-left': 'Keep left into', 'keep-right': 'Keep right into',
  'bear-left': 'Bear left into', 'bear-right': 'Bear right into',
  'sharp-left': 'Sharp left into', 'sharp-right': 'Sharp right into',
};
const TURNS_ROUND: Record<NonNullable<Stretch['turnsAt']>, string> = {
  'turning-place': 'Turn at the turning place',
  'map-edge': 'Map’s edge: go on, turn where it is safe',
  'main-road': 'Main road: turn only where it is safe',
};
const ORDINALS = ['1st', '2nd', '3rd'];
/** An unnamed road is told by the next named one, if that comes within so many turns. */
const LOOK_AHEAD = 4;

/** Going straight on for less than this is just crossing a junction. */
const CROSSING_M = 40;

/** Whether a driver who is following one instruction would drive the next stretch unasked. */
export function goesWithoutSaying(next: Stretch, told: Stretch, isAtKerb: boolean): boolean {
  if (told.kind === 'roundabout' || next.startsWithUTurn) return false;
  const staysOn = isSameRoad(next, told);
  const keepsNumber = numberOf(next) !== '' && numberOf(next) === numberOf(told);
  // Work at the kerb is named street by street.
  if (next.turn === 'straight')
    return staysOn || (!isAtKerb && (keepsNumber || next.lengthM < CROSSING_M));
  return (
    staysOn && !next.isServed && next.turn === told.turn && Boolean(next.turn?.startsWith('keep'))
  );
}

function numberOf({ road, kind }: Stretch): string {
  return kind ? '' : (/(?:^|\()([A-Z]{1,2} ?\d+)\)?$/.exec(road)?.[1] ?? '');
}

/** A street is the same street where it gains or loses a number. */
export function isSameRoad(a: Stretch, b: Stretch): boolean {
  const nameOf = ({ road }: Stretch): string => road.replace(/ \([^()]*\d[^()]*\)$/, '');
  return a.kind === b.kind && nameOf(a) === nameOf(b);
}

/** A stretch with no turn sets out from a yard. */
function turnsBack({ startsWithUTurn, turn }: Stretch): boolean {
  return startsWithUTurn || turn === undefined;
}

function spoken(road: string): string {
  return /^[A-Z]{1,2} ?\d+$/.test(road) ? `the ${road}` : road;
}

/** A road with no name is known by where it leads. */
function placeOf(stretches: Stretch[], at: number): string {
  const { kind, road } = stretches[at];
  if (kind === undefined) return spoken(road);
  if (kind === 'roundabout') return road === 'Roundabout' ? 'the roundabout' : road;
  const unnamed = road === 'Service road' ? 'the service road' : 'the unnamed road';
  const noun = kind === 'slip' ? 'the slip road' : unnamed;
  const ahead = stretches.slice(at + 1, at + 1 + LOOK_AHEAD);
  const end = ahead.findIndex((next) => next.kind === undefined || turnsBack(next));
  const goal =
    end >= 0 && !turnsBack(ahead[end]) ? ahead[end].road : /^(.+) slip road$/.exec(road)?.[1];
  return goal ? `${noun} to ${spoken(goal)}` : noun;
}

/** `includesRoundabout` is set where the row begins before the roundabout that the stretch leaves. */
export function instructionFor(
  stretches: Stretch[],
  at: number,
  before: Stretch | undefined,
  includesRoundabout: boolean,
): string {
  const { turn, kind, startsWithUTurn, method, turnsAt } = stretches[at];
  const place = placeOf(stretches, at);
  const close =
    before && !kind && isSameRoad(before, stretches[at]) ? `the spur of ${place}` : place;
  if (method === 'walk') return `Walk out ${close}`;
  if (method === 'reverse') return `Reverse into ${close} ${sideOf(turn)}`;
  if (before?.method === 'reverse') return `Drive out along ${place}`;
  if (turnsAt) return `${TURNS_ROUND[turnsAt]}, back along ${place}`;
  if (turn === 'dead-end') return `Dead end: turn or reverse, back along ${place}`;
  if (startsWithUTurn) return `U-turn, back along ${place}`;
  if (at === 0 && kind !== 'roundabout') return `Set out along ${place}`;
  if (turn === undefined) return at === 0 || stretches[1].turn ? `Set out along ${place}` : place;
  if (turn === 'roundabout') return `Enter the roundabout${exitAhead(stretches, at)}`;
  // From partway round, exits can no longer be counted.
  if (turn === 'exit')
    return includesRoundabout
      ? `Roundabout: ${exitOf(stretches[at])} into ${place}`
      : `Leave the roundabout into ${place}`;
  if (kind === 'roundabout') return 'Carry on round the roundabout';
  if (!before || !isSameRoad(before, stretches[at])) return `${VERBS[turn]} ${place}`;
  if (turn === 'straight') return `Carry on along ${place}`;
  return `${VERBS[turn]?.replace('into', kind ? 'into' : 'to stay on')} ${place}`;
}

/** In fewer words, beside its arrow. A road or a number that goes on from the turn before is not named again. */
export function briefFor(move: Stretch & { instruction: string }, before?: Stretch): string {
  const { turn, kind, road } = move;
  const text = move.instruction.replace(/^Roundabout: (.)/, (_, first: string) =>
    first.toUpperCase(),
  );
  // A close's instruction has more after its road.
  if (!before || kind || !text.endsWith(road)) return text;
  if (isSameRoad(before, move) && turn !== 'straight')
    return text.replace(/ (into|to stay on) .*/, ', same road');
  const keepsNumber = numberOf(move) !== '' && numberOf(move) === numberOf(before);
  return (keepsNumber ? text.replace(/ \([^()]*\)$/, '') : text).replace(' into ', ', ');
}

function exitOf({ exit = 1, isAfterLap }: Stretch): string {
  return `${isAfterLap ? 'full circle, then ' : ''}${ORDINALS.at(exit - 1) ?? `${exit}th`} exit`;
}

/** Where work starts or stops on a roundabout, the exit is told on the way in. */
function exitAhead(stretches: Stretch[], at: number): string {
  const leaving = stretches.slice(at).find(({ kind }) => kind !== 'roundabout');
  return leaving?.turn === 'exit' ? ` (${exitOf(leaving)})` : '';
}

export function sideOf(turn: Turn | undefined): string {
  const side = /left|right/.exec(turn ?? '')?.[0];
  return side ? `on the ${side}` : 'ahead';
}

export function landmarkText({ name, pastM, mark }: Landmark, units: Units): string {
  if (pastM === undefined) return name;
  const place = `${formatLength(Math.abs(pastM), units)} ${pastM < 0 ? 'before' : 'past'} ${name}`;
  return mark ? `${mark} (${place})` : place;
}
