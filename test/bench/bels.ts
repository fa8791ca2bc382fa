import { measure } from '../../core/base/quantity.ts';
import { dwellings } from '../../core/review/building.ts';
import { applyChanges, setCell } from '../../core/review/changes.ts';
import { Draft } from '../../core/review/draft.ts';
import { evaluate } from '../../core/review/evaluate.ts';
import { emptyProject, listOf } from '../../core/review/project.ts';
import { jpBels } from '../../core/schemes/japan/bels/index.ts';
import { addFlats, blockSample } from '../../core/schemes/japan/bels/samples.ts';
import { dwellingPrintout } from '../../core/schemes/japan/energy/fields.ts';
import { renderSchemeDocument } from '../../electron/documents/index.ts';
import { context } from '../electron/documents/fixtures.ts';
import { percentile, time, type Figure } from './measure.ts';

export async function bels(): Promise<Figure[]> {
  const draft = new Draft(emptyProject('block'), () => crypto.randomUUID(), { by: '', at: '2026-01-05T09:00:00.000Z' });
  blockSample.build(draft);
  addFlats(draft, 72);
  const { project } = draft;
  const flats = listOf(project, dwellings.kind);
  const edits = await time(40, (run) => {
    const edit = setCell(flats[run], dwellingPrintout.fields.designSum.key, measure(30000 + run, 'MJ/yr'));
    return evaluate(applyChanges(project, [edit]), jpBels);
  });
  const work = `Rate a block and its ${flats.length} dwellings, after an edit (median)`;
  const figures: Figure[] = [{ work, value: percentile(edits.slice(10), 0.5), unit: 'ms' }];
  for (const document of jpBels.documents.filter(({ id }) => id.endsWith('s'))) {
    const [value] = await time(1, () =>
      renderSchemeDocument(evaluate(project, jpBels), document, { ...context, language: 'ja' }),
    );
    figures.push({ work: `${document.id} of ${flats.length} dwellings, in Japanese`, value, unit: 'ms' });
  }
  return figures;
}
