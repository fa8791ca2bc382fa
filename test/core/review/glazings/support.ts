import { createTranslator } from '../../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../../core/product.ts';
import { building } from '../../../../core/review/building.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { addGlazing, LOW_E_DOUBLE } from '../../../../core/review/glazings/build.ts';
import { emptyProject } from '../../../../core/review/project.ts';

const words = createTranslator(CORE_TEXTS);
export const say = (param) => words.text(param).replace(/\s/g, ' ');

export function glazingProject(buildUp = LOW_E_DOUBLE, entries = {}) {
  let count = 0;
  const stamp = { by: 'Tester', at: '2026-01-01T00:00:00Z' };
  const draft = new Draft(emptyProject('project'), () => `thing-${(count += 1)}`, stamp);
  draft.set(draft.building, building, { name: 'Glass house' });
  draft.addReview('klimahaus-2025');
  const { id } = addGlazing(draft, { name: 'South glass', ...entries }, buildUp);
  return { draft, thing: draft.project.things.get(id) };
}
