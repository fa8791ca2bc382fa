import { assemblies } from '../../assemblies/fields.ts';
import { Facts } from '../../facts.ts';
import type { List } from '../../lists.ts';
import { BUILDING, REVIEW, type Project } from '../../project.ts';
import type { Scheme } from '../../scheme.ts';
import type { EnergyModel } from '../model/index.ts';
import { assemblyFills } from './assemblies.ts';
import type { ThingFill } from './fills.ts';
import { planList } from './plan-things.ts';
import { Planner } from './planner.ts';
import type { Plan } from './rows.ts';

/** What a model would change in a project under these schemes. */
export function planImport(project: Project, schemes: readonly Scheme[], model: EnergyModel, fileName: string): Plan {
  const { kind: program, caseName, units } = model.source;
  const planner = new Planner(project, [fileName, caseName].filter(Boolean).join(', '), units !== 'ip');

  function planLists(lists: Iterable<List>, all: readonly ThingFill[], reviewId: string): void {
    for (const list of lists) {
      const things = all.filter((one) => one.list === list);
      planList(planner, { list, parentId: list.parent === REVIEW ? reviewId : BUILDING, program, things });
    }
  }

  for (const scheme of schemes) {
    if (!scheme.energyModel) continue;
    const facts = new Facts(project, scheme.id);
    const { fills, things, notes } = scheme.energyModel.fills(model, facts);
    planner.plan.notes.push(...notes);
    for (const fill of fills) {
      const holder = facts.holder(fill.field.on);
      if (holder && facts.shows(fill.field)) planner.offer(holder, fill, scheme.name);
    }
    // Every list, since one that the model now leaves empty may hold rows that are gone.
    const lists = new Set([...things, ...scheme.lists].map(({ list }) => list));
    lists.delete(assemblies);
    planLists(lists, things, scheme.id);
  }
  planLists([assemblies], assemblyFills(model), BUILDING);
  return planner.plan;
}
