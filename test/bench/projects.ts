import { randomUUID } from 'node:crypto';
import { changesToLog } from '../../core/formats/change-log.ts';
import { model } from '../../core/product.ts';
import { building, dwellings } from '../../core/review/building.ts';
import { allowsAnswer, itemGroups } from '../../core/review/checklist.ts';
import { Draft } from '../../core/review/draft.ts';
import { sampling, shell } from '../../core/review/dwelling-tests/fields.ts';
import { Facts } from '../../core/review/facts.ts';
import { emptyProject, listOf } from '../../core/review/project.ts';
import type { Scheme } from '../../core/review/scheme.ts';
import { phius2021 } from '../../core/schemes/phius-2021/index.ts';
import { houseSample } from '../../core/schemes/phius-2021/samples/house.ts';
import { kindOfBuilding } from '../../core/schemes/phius-2021/site-facts.ts';
import type { Store } from '../../db/store.ts';
import { addOnePoint, setDay } from '../fixtures/large-building.ts';

const STAMP = { by: 'Benchmark', at: '2026-01-01T00:00:00.000Z' };

export function houseDraft(name: string): Draft {
  const draft = new Draft(emptyProject(randomUUID()), randomUUID, STAMP);
  houseSample.build(draft);
  draft.set(draft.building, building, { name });
  return draft;
}

/** The sample house grown into a block, with every item answered. */
export function blockDraft(dwellingCount: number, scheme: Scheme = phius2021) {
  const draft = houseDraft('Block');
  draft.set(draft.building, kindOfBuilding, { housing: 'apartments' });
  for (let number = 2; number <= dwellingCount; number += 1)
    draft.add(dwellings, { name: `Flat ${number}`, bedrooms: 2 });
  const facts = new Facts(draft.project, scheme.id);
  let answers = 0;
  for (const { holder, items } of scheme.checklists.flatMap((checklist) => itemGroups(checklist, facts))) {
    const boxes = items.filter((item) => allowsAnswer(item, { state: 'verified' }));
    for (const item of boxes) draft.answer(holder, item, 'verified');
    answers += boxes.length;
  }
  return { draft, answers };
}

export function testEveryDwelling(draft: Draft): void {
  const today = setDay(draft, '2026-01-01');
  draft.set(draft.building, sampling, { samplingPlan: 'resnet-2025', samplingApproval: 'Approved', hasGarage: false });
  for (const dwelling of listOf(draft.project, dwellings.kind)) {
    draft.set(dwelling, shell, { shellArea: 280 });
    addOnePoint(draft, today, dwelling, 500);
  }
}

export function storeDraft(store: Store, { project, changes }: Draft): void {
  const logged = changesToLog(model, emptyProject(project.id), changes);
  store.projects.add(project, [{ id: randomUUID(), action: 'create', ...STAMP, changes: logged }]);
}
