import { newId } from '../../shared/model/defaults';
import type { Plan, PlanRoute } from '../../shared/model/plan';
import { withDays } from '../../shared/planning/days/collection-days';
import type { OpenProject } from '../workspace/open-project';

// A day alters no route, so nothing needs auditing again.

export function moveToDay(workspace: OpenProject, route: PlanRoute, day: number): void {
  const plan = workspace.savedPlan;
  if (plan)
    save(workspace, {
      ...plan,
      routes: plan.routes.map((own) => (own === route ? { ...own, day } : own)),
    });
}

export function regroupDays(workspace: OpenProject, plan: Plan): void {
  save(workspace, withDays(plan, workspace.project.settings.collectionDays, null));
}

function save(workspace: OpenProject, changed: Plan): void {
  const plan = { ...changed, id: newId() };
  void workspace.edit({ planId: plan.id }, { plans: [plan] });
}
