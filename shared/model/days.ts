import { distinct } from '../base/collections';
import type { Day, DayLink, StoredDay } from './day-schema';
import { emptyDay, newId } from './defaults';
import type { Edit } from './edit';
import type { Plan } from './plan';
import type { Order, Project } from './project';

export function dayOf({ date, orders, heldRows, offRoad, locks, planId, keptPlans }: Day): Day {
  return { date, orders, heldRows, offRoad, locks, planId, keptPlans };
}

export function planIdsOf({ planId, keptPlans }: Day): string[] {
  return distinct([...(planId === null ? [] : [planId]), ...keptPlans.map(({ id }) => id)]);
}

export function linkTo(day: StoredDay): DayLink {
  return { id: day.id, date: day.date, orderCount: day.orders.length, planIds: planIdsOf(day) };
}

/** Opens a day, and gives the one that was open to be stored, unless it is empty. */
export function openDay(project: Project, day: Day): { edit: Edit; days: StoredDay[] } {
  const isEmpty = project.orders.length + project.heldRows.length === 0;
  const days = isEmpty ? [] : [{ ...dayOf(project), id: newId() }];
  const others = project.otherDays.filter(({ date }) => date !== day.date);
  return { edit: { ...dayOf(day), otherDays: [...others, ...days.map(linkTo)] }, days };
}

/** A new day that starts with orders left from another. They go first this time. */
export function dayWith(date: string, carried: Order[]): Day {
  const orders = carried.map((order): Order => ({
    ...order,
    id: newId(),
    priority: 'high',
    handedOverS: null,
    present: null,
  }));
  return { ...emptyDay(date), orders };
}

/** The orders that a day's plan does not serve. With no plan, none is known to be left. */
export function leftOver({ orders }: Day, plan: Plan | null): Order[] {
  const served = new Set(plan?.routes.flatMap(({ visits }) => visits.map(({ id }) => id)));
  return plan ? orders.filter(({ id }) => !served.has(id)) : [];
}

export function isoDate(time: Date): string {
  const parts = [time.getFullYear(), time.getMonth() + 1, time.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

/** Today, or the day after the project's last if that is later. */
export function nextFreeDate({ date, otherDays }: Project, now = new Date()): string {
  const last = [date, ...otherDays.map((day) => day.date)].filter((own) => own !== null).sort();
  const [today, latest] = [isoDate(now), last.at(-1) ?? ''];
  if (latest < today) return today;
  const next = new Date(`${latest}T12:00`);
  next.setDate(next.getDate() + 1);
  return isoDate(next);
}

export function isFreeDate(project: Project, date: string): boolean {
  return date !== '' && [project, ...project.otherDays].every((day) => day.date !== date);
}

export function formatDate(date: string | null): string {
  if (date === null) return 'Undated';
  return new Date(`${date}T12:00`)
    .toLocaleDateString('en-GB', {
      weekday: 'short',
      day: 'numeric',
      month: 'short',
      year: 'numeric',
    })
    .replace(',', '');
}
