import { applyPatch, patchBetween } from '../base/patch';
import { customersOf } from './customers';
import type { Setup } from './day-schema';
import type { Edit } from './edit';
import type { Project } from './project';
import { planningSettingsSchema } from './settings-schema';

// A past day is shown under the setup that it had, so that later changes do not reach back to it.

const PLANNING_KEYS = planningSettingsSchema.keyof().options;

function setupOf(project: Project): Setup {
  const { map, measures, depots, tips, customers, roadEdits, jobSettings } = project;
  const mapRevision = map && (map.revision ?? map.id);
  const settings = Object.fromEntries(
    PLANNING_KEYS.map((key) => [key, project.settings[key]]),
  ) as Setup['settings'];
  return { mapRevision, measures, depots, tips, customers, roadEdits, settings, jobSettings };
}

/** With only the customers that have an order on the open day. */
export function setupOfDay(project: Project): Setup {
  return { ...setupOf(project), customers: customersOf(project.customers, project.orders) };
}

function withSetup({ map, settings }: Project, { mapRevision, ...setup }: Setup): Edit {
  const revision = mapRevision ?? undefined;
  return {
    ...setup,
    map: map && { ...map, revision: revision === map.id ? undefined : revision },
    settings: { ...settings, ...setup.settings },
  };
}

/** Puts the open day under the setup that it was closed with, and sets the latest aside. */
export function withOlderSetup(project: Project, older: Setup): Edit {
  const latest = setupOf(project);
  const ownOf = new Map(older.customers.map((customer) => [customer.id, customer]));
  const ordering = new Set(customersOf(latest.customers, project.orders));
  const customers = latest.customers.flatMap((customer) => {
    const own = ownOf.get(customer.id);
    ownOf.delete(customer.id);
    return own ?? (ordering.has(customer) ? [] : customer);
  });
  const opened = { ...older, customers: [...customers, ...ownOf.values()] };
  if (patchBetween(latest, opened).length === 0) return {};
  const edit = withSetup(project, opened);
  return { ...edit, setAside: { latest, opened: setupOf({ ...project, ...edit }) } };
}

/** Brings back the latest setup, with whatever was changed while the older one was in use. */
export function withLatestSetup(project: Project): Edit {
  if (!project.setAside) return {};
  const { latest, opened } = project.setAside;
  const merged = applyPatch(latest, patchBetween(opened, setupOf(project)));
  // A customer who was hidden meanwhile may have been added again.
  const customers = [...new Map(merged.customers.map((own) => [own.key, own])).values()];
  return { ...withSetup(project, { ...merged, customers }), setAside: null };
}
