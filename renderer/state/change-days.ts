import { newId } from '../../shared/base/ids';
import type { Plan, PlanRoute } from '../../shared/model/plan';
import { withDays } from '../../shared/planning/days/collection-days';
import type { ProjectDocument } from './document.svelte';

// Changing a route's day changes no route, so the plan needs no new audit.

export function moveToDay(doc: ProjectDocument, route: PlanRoute, day: number): void {
  const plan = doc.savedPlan;
  if (plan)
    save(doc, {
      ...plan,
      routes: plan.routes.map((own) => (own === route ? { ...own, day } : own)),
    });
}

export function regroupDays(doc: ProjectDocument, plan: Plan): void {
  save(doc, withDays(plan, doc.job.cycleDays(doc.project), null));
}

function save(doc: ProjectDocument, changed: Plan): void {
  const plan = { ...changed, id: newId() };
  void doc.edit({ planId: plan.id }, { plans: [plan] });
}
