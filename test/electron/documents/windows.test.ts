import { expect, test } from 'vitest';
import { model } from '../../../core/product.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { addWindow } from '../../../core/review/windows/build.ts';
import { windowDeclared } from '../../../core/review/windows/fields.ts';
import { renderPhysicsReport } from '../../../electron/documents/index.ts';
import { doorProject, PASSIVE } from '../../core/review/windows/support.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from './fixtures.ts';

test('the annex has each Uw with its size, the working, the declared values and the gaps', async () => {
  const { draft } = doorProject();
  const made = addWindow(draft, { name: 'Test size', ...PASSIVE });
  const declared = { figure: 'u', u: 0.7, set: 'iso-10077', scope: 'window', width: 1.23, height: 1.48 };
  draft.add(windowDeclared.list, declared, made);
  draft.add(windowDeclared.list, { ...declared, width: 2 }, made);
  addWindow(draft, { name: 'Begun', width: 1 });
  const pdf = await renderPhysicsReport(evaluate(draft.project, model.schemesOf(draft.project)[0]), context);
  const text = (await pdfText(pdf)).join(' ').replace(/\s+/g, ' ');
  for (const part of [
    '0.806 W/(m²·K) at 1.230 m × 1.480 m',
    '0.153 m² × 1.164 W/(m²·K) = 0.178 W/K',
    'Where the heat goes',
    'Positions are schematic',
    'The declared U-value is better than ours.',
    'It is declared for 2.000 m × 1.480 m',
    'Height; Frame width',
  ]) {
    expect(text).toContain(part);
  }
}, 30_000);
