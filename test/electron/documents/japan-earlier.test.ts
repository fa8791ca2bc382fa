import { expect, test } from 'vitest';
import { evaluate } from '../../../core/review/evaluate.ts';
import { home } from '../../../core/schemes/japan/cec-2009/housing/fields.ts';
import { jpCec2009 } from '../../../core/schemes/japan/cec-2009/index.ts';
import { house } from '../../../core/schemes/japan/housing-sheet/fields.ts';
import { jpHousingSheet } from '../../../core/schemes/japan/housing-sheet/index.ts';
import { renderCertificate, renderWorksheetReport } from '../../../electron/documents/index.ts';
import { draftOf } from '../../core/schemes/support.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context, issuance } from './fixtures.ts';

async function reportOf(scheme, draft = draftOf(scheme.samples[0])) {
  const pdf = await renderWorksheetReport(evaluate(draft.project, scheme), scheme.reports[0], context);
  return (await pdfText(pdf)).join(' ');
}

test('an office’s face names each method, and no housing region left from another use', async () => {
  const draft = draftOf(jpCec2009.samples[0]);
  draft.set(draft.project.things.get(jpCec2009.id), home, { region: 'IV' });
  const [face] = await pdfText(await renderCertificate(evaluate(draft.project, jpCec2009), context, issuance));
  expect(face).toMatch(/PAL.*Simplified points.*Points.*CEC\/L.*CEC\/HW.*CEC\/EV.*EX-2026-0042/);
  expect(face).not.toContain('Housing region');
});

test('the 2009 report has the size, the working, and what was entered', async () => {
  expect(await reportOf(jpCec2009)).toMatch(
    /Total floor area 1,050.*Scale factor 1\.25.*Mean COP 1\.3290.*Entered by the reviewer.*Standard power.*38,640.*52,000/,
  );
});

test('the look-up sheet’s report has the equipment and the column, or why there is no figure', async () => {
  expect(await reportOf(jpHousingSheet)).toMatch(/25\.6.*Gas, instantaneous, condensing.*Column \(ウ\)/);
  const draft = draftOf(jpHousingSheet.samples[0]);
  draft.set(draft.project.things.get(jpHousingSheet.id), house, { q: 8.2 });
  expect(await reportOf(jpHousingSheet, draft)).toContain('The sheet ends at a Q of 8.1.');
});
