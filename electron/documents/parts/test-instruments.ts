import { quantity } from '../../../core/base/quantity.ts';
import { test } from '../../../core/review/airtightness/fields.ts';
import { instrumentsUsed } from '../../../core/review/airtightness/read-fans.ts';
import { airtightnessTexts as texts } from '../../../core/review/airtightness/texts.ts';
import { readField } from '../../../core/review/fields.ts';
import { calibrationCheck } from '../../../core/review/instruments/calibration.ts';
import { labelInstrument, ring } from '../../../core/review/instruments/fields.ts';
import { ringsOf } from '../../../core/review/instruments/rings.ts';
import type { Project, Thing } from '../../../core/review/project.ts';
import type { Blocks } from '../kit/box.ts';
import { gap } from '../kit/layout.ts';
import { table } from '../kit/table.ts';
import { subheading } from '../kit/text.ts';
import { SPACE } from '../kit/theme.ts';
import type { Wording } from '../wording.ts';

const COEFFICIENTS = ['k', 'exponent', 'k1', 'k3'] as const;

/** The fans and gauges that a test names, each with its calibration. */
export function instrumentsTable(project: Project, testThing: Thing, words: Wording): Blocks {
  const rows = instrumentsUsed(project, testThing).map(({ field, instrument }) => [
    words.text(field.label),
    words.text(labelInstrument(instrument)),
    words.text(calibrationCheck(instrument, readField(testThing, test.date)).text),
  ]);
  return rows.length > 0 ? [table([{}, { share: 2 }, { share: 3 }], rows), gap(SPACE.s)] : [];
}

/** With these, a reader can turn the fan pressures into flows again. */
export function ownRingsSection(project: Project, testThing: Thing, words: Wording): Blocks {
  if (readField(testThing, test.readings) !== 'fan-pressure') return [];
  return instrumentsUsed(project, testThing).flatMap(({ instrument }) => {
    const rows = ringsOf(project, instrument)
      .filter(({ own }) => own)
      .map((one) => [one.name, ...COEFFICIENTS.map((name) => words.show(quantity(one[name] ?? 0, 'none', 4)))]);
    if (rows.length === 0) return [];
    const columns = [ring.name, ...COEFFICIENTS.map((name) => ring[name])].map(({ label }) => ({
      title: words.text(label),
      share: 1,
    }));
    const title = texts.say('report.ownRings', { fan: labelInstrument(instrument) });
    return [...subheading(words.text(title), words.text(texts.say('report.ownRings.help'))), table(columns, rows)];
  });
}
