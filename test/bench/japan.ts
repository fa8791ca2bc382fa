import { measure } from '../../core/base/quantity.ts';
import { dwellings } from '../../core/review/building.ts';
import { applyChanges, setCell } from '../../core/review/changes.ts';
import { Draft } from '../../core/review/draft.ts';
import { evaluate } from '../../core/review/evaluate.ts';
import { emptyProject, listOf } from '../../core/review/project.ts';
import { jpCompliance } from '../../core/schemes/japan/compliance/index.ts';
import { buildMixed } from '../../core/schemes/japan/compliance/samples.ts';
import { dwellingPrintout } from '../../core/schemes/japan/energy/fields.ts';
import { percentile, time, type Figure } from './measure.ts';

export async function japan(): Promise<Figure[]> {
  const draft = new Draft(emptyProject('block'), () => crypto.randomUUID(), { by: '', at: '2026-01-05T09:00:00.000Z' });
  buildMixed(draft, 50);
  const { project } = draft;
  const flats = listOf(project, dwellings.kind);
  const samples = await time(120, (run) => {
    const edit = setCell(flats[run], dwellingPrintout.fields.designSum.key, measure(30000 + run, 'MJ/yr'));
    return evaluate(applyChanges(project, [edit]), jpCompliance);
  });
  const work = `Re-evaluate a Japanese building of ${flats.length} calculated dwellings, after an edit (median)`;
  return [{ work, value: percentile(samples.slice(20), 0.5), unit: 'ms', target: 16 }];
}
