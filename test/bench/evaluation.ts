import { defineTexts } from '../../core/base/messages.ts';
import { measure as typed } from '../../core/base/quantity.ts';
import { point, testPoints } from '../../core/review/airtightness/fields.ts';
import { dwellings } from '../../core/review/building.ts';
import { applyChanges, setCell } from '../../core/review/changes.ts';
import { defineChecklist } from '../../core/review/checklist.ts';
import { evaluate } from '../../core/review/evaluate.ts';
import { phius2021 } from '../../core/schemes/phius-2021/index.ts';
import { percentile, time, type Figure } from './measure.ts';
import { blockDraft, testEveryDwelling } from './projects.ts';

// Phius asks too little of each dwelling to reach 10,000 answers with 300, so a checklist is added to it.
const items = Array.from({ length: 31 }, (_, index) => ({ id: `item${index}` }));
const texts = defineTexts(
  'bench',
  Object.fromEntries(['more', 'more.citation', ...items.map(({ id }) => `more.${id}`)].map((key) => [key, key])),
);
const more = defineChecklist(texts, phius2021.id, {
  id: 'more',
  stage: 'final',
  sections: [{ id: 'each', per: dwellings, items }],
});
const scheme = { ...phius2021, checklists: [...phius2021.checklists, more] };

async function measure(dwellingCount: number) {
  const { draft, answers } = blockDraft(dwellingCount, scheme);
  const { project, changes } = draft;
  // Each run follows an edit, so that nothing is left over from the one before.
  const samples = await time(120, () => evaluate(applyChanges(project, changes.slice(-1)), scheme));
  return {
    work: `Re-evaluate ${dwellingCount} dwellings, ${answers} answers (median)`,
    value: percentile(samples.slice(20), 0.5),
    unit: 'ms',
  };
}

async function measureTested(dwellingCount: number): Promise<Figure> {
  const { draft, answers } = blockDraft(dwellingCount, scheme);
  testEveryDwelling(draft);
  const { project } = draft;
  const points = [...project.things.values()].filter(({ kind }) => kind === testPoints.kind).slice(-dwellingCount);
  const samples = await time(120, (run) => {
    const edit = setCell(points[run], point.flow.key, typed(400 + run, 'cfm'));
    return evaluate(applyChanges(project, [edit]), scheme);
  });
  return {
    work: `Re-evaluate ${dwellingCount} dwellings with a test each, ${answers} answers, after a new reading (median)`,
    value: percentile(samples.slice(20), 0.5),
    unit: 'ms',
    target: 16,
  };
}

export async function evaluation(): Promise<Figure[]> {
  const [small, large] = [await measure(300), await measure(3000)];
  return [
    { ...small, target: 16 },
    large,
    { work: 'The second against the first', value: large.value / small.value, unit: '×', target: 12 },
    await measureTested(300),
  ];
}
