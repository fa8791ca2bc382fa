// Which dwellings take a prescriptive route. Nothing here shows until one does.
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Project, Thing } from '../../../review/project.ts';
import { mayHaveDwellings } from '../common/fields.ts';
import { energyRouteOf } from '../energy/fields.ts';
import { dwellingEnvelope } from '../envelope/fields.ts';
import type { Level } from './method.ts';

export type Subject = 'envelope' | 'equipment';

/** Of the dwelling that the facts are at. */
export function levelOf(facts: Facts, subject: Subject): Level | undefined {
  const route =
    subject === 'envelope' ? facts.get(dwellingEnvelope.route) : facts.holder(dwellings.kind) && energyRouteOf(facts);
  if (route === 'induction-prescriptive') return 'induction';
  return route === 'prescriptive' ? 'compliance' : undefined;
}

interface Takers {
  all: Thing[];
  levels: ReadonlySet<Level | undefined>;
  strictest: Level | undefined;
}

const known = new WeakMap<Project, Partial<Record<Subject, Takers>>>();

export function takers(facts: Facts, subject: Subject): Takers {
  const ofProject = known.get(facts.project);
  if (ofProject?.[subject]) return ofProject[subject];
  const all = mayHaveDwellings(facts) ? facts.list(dwellings).filter((one) => levelOf(facts.at(one), subject)) : [];
  const levels = new Set(all.map((one) => levelOf(facts.at(one), subject)));
  const found = { all, levels, strictest: (['induction', 'compliance'] as const).find((level) => levels.has(level)) };
  known.set(facts.project, { ...ofProject, [subject]: found });
  return found;
}

export const isTaken = (facts: Facts, subject: Subject): boolean => takers(facts, subject).all.length > 0;
