import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { model } from '../../../core/product.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { addGlazing, LOW_E_DOUBLE } from '../../../core/review/glazings/build.ts';
import { glazingDeclared } from '../../../core/review/glazings/fields.ts';
import { renderPhysicsReport } from '../../../electron/documents/index.ts';
import { glazingProject } from '../../core/review/glazings/support.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from './fixtures.ts';

test('the annex has the figures, the drawings, the declared values and the gaps', async () => {
  const { draft, thing } = glazingProject(
    { ...LOW_E_DOUBLE, shades: [{ preset: 'outdoor-blind-45' }] },
    { gTotFrom: 'typed', position: 'outdoor', gTot: 0.08, gTotMethod: 'Maker’s EN 13363-2', altitude: 60, azimuth: 60 },
  );
  draft.add(glazingDeclared.list, { figure: 'u', u: 1.4, set: 'jis-r-3107', scope: 'glazing' }, thing);
  draft.add(glazingDeclared.list, { figure: 'u', u: 1.9, set: 'nfrc-100', scope: 'window' }, thing);
  addGlazing(draft, { name: 'Begun' }, { panes: [{ thickness: 4 }] });
  const pdf = await renderPhysicsReport(evaluate(draft.project, model.schemesOf(draft.project)[0]), context);
  if (process.env.SCREENSHOTS) writeFileSync(`${process.env.SCREENSHOTS}/annex.pdf`, pdf);
  const text = (await pdfText(pdf)).join(' ').replace(/\s+/g, ' ');
  expect(text).toMatch(/Ug \(JIS R 3107\) .{0,80}1\.647/);
  expect(text).toMatch(/U-value \(JIS R 3107\) 1\.4 .{0,20}1\.647 .{0,20}0\.247/);
  for (const part of [
    'It is declared for the whole window',
    'Transmitted 35.2 %',
    'Maker’s EN 13363-2',
    '75.5',
    'Pane 1, Coating',
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toContain('The SHGC needs');
}, 30_000);
