import type { Patch } from '../../shared/base/patch';
import type { StoredDay } from '../../shared/model/day-schema';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';

// These are the stored format: see docs/projects.md before changing one.

export interface ProjectRow {
  id: string;
  /** When it was last opened or changed. */
  usedAt: number;
  /** Absent until it is next changed, if an earlier release stored it. */
  changedAt?: number;
  /** Set while it is in the bin. */
  binnedAt?: number;
  /** In the table, it lacks the patches in its journal. */
  project: Project;
}

/** Maps, plans and stored days never change. A project points to them, so undoing an edit brings one back. */
export interface Attachment {
  id: string;
  projectId: string;
  storedAt: number;
}

export interface MapRow extends Attachment {
  /** The extract as it was imported. */
  source: Uint8Array;
  /** Built from the source, and built again when `roadsVersion` is out of date. */
  roads: Uint8Array;
  roadsVersion: number;
}

export interface PlanRow extends Attachment {
  plan: Plan;
}

export interface DayRow extends Attachment {
  day: StoredDay;
}

/** One edit since the project's row was written. They are numbered from 0. */
export interface JournalRow {
  projectId: string;
  number: number;
  patch: Patch;
}

/** What a project's journal should hold, so that a lost entry is noticed even if it was the last. */
export interface JournalHead {
  projectId: string;
  count: number;
  /** Of its patches as JSON, in characters. */
  size: number;
  changedAt: number;
}

/** A row that an upgrade could not read, as it was. */
export interface DamagedRow {
  id: string;
  projectId: string;
  table: string;
  version: number;
  row: unknown;
}
