import { measure } from '../../core/base/quantity.ts';
import { dwellings } from '../../core/review/building.ts';
import { applyChanges, setCell } from '../../core/review/changes.ts';
import { Draft } from '../../core/review/draft.ts';
import { evaluate } from '../../core/review/evaluate.ts';
import { emptyProject, listOf } from '../../core/review/project.ts';
import type { Scheme } from '../../core/review/scheme.ts';
import { jpBels } from '../../core/schemes/japan/bels/index.ts';
import { addFlats, blockSample } from '../../core/schemes/japan/bels/samples.ts';
import { jpCompliance } from '../../core/schemes/japan/compliance/index.ts';
import { buildMixed } from '../../core/schemes/japan/compliance/samples.ts';
import { commonPrintout, dwellingPrintout } from '../../core/schemes/japan/energy/fields.ts';
import { percentile, time, type Figure } from './measure.ts';

async function afterEdit(scheme: Scheme, build: (draft: Draft) => void): Promise<Figure[]> {
  const draft = new Draft(emptyProject('block'), () => crypto.randomUUID(), { by: '', at: '2026-01-05T09:00:00.000Z' });
  build(draft);
  const { project } = draft;
  const flats = listOf(project, dwellings.kind);
  // An edit outside the dwellings has them all read again.
  const edits = {
    'a dwelling': (run: number) =>
      setCell(flats[run], dwellingPrintout.fields.designSum.key, measure(30000 + run, 'MJ/yr')),
    'the building': (run: number) =>
      setCell(draft.building, commonPrintout.fields.designSum.key, measure(25000 + run, 'MJ/yr')),
  };
  const figures: Figure[] = [];
  for (const [what, edit] of Object.entries(edits)) {
    const samples = await time(120, (run) => evaluate(applyChanges(project, [edit(run)]), scheme));
    const work = `Re-evaluate ${scheme.id} with ${flats.length} calculated dwellings, after an edit to ${what} (median)`;
    figures.push({ work, value: percentile(samples.slice(20), 0.5), unit: 'ms', target: 16 });
  }
  return figures;
}

export async function japan(): Promise<Figure[]> {
  const compliance = await afterEdit(jpCompliance, (draft) => {
    buildMixed(draft, 50);
  });
  const bels = await afterEdit(jpBels, (draft) => {
    blockSample.build(draft);
    addFlats(draft, 72);
  });
  return [...compliance, ...bels];
}
