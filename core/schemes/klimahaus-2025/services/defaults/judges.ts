import type { NumberField } from '../../../../review/fields.ts';
import { judgeReadings, type Reading } from '../../../../review/readings.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, needsDecision } from '../../../../review/verdicts.ts';
import { allOf, check, checkSafeSide, checkSame } from '../checks.ts';
import { door, frame, glazing, insulation, masonry, material } from './fields.ts';
import {
  dependsOnSize,
  dependsOnYear,
  DOORS,
  frameTransmittance,
  glazingFromYear,
  glazingValues,
  INSULATION,
  insulationMm,
  isSharedInsulationYear,
  isSharedMasonryYear,
  masonryConductivity,
  MATERIALS,
} from './tables.ts';
import { defaultTexts as texts } from './texts.ts';

const readingIf = (applies: boolean, name: 'year' | 'spans'): Record<string, Reading> =>
  applies ? { [name]: { ours: texts.say(`reading.${name}`), other: texts.say(`reading.${name}.other`) } } : {};

function noRow(row: Trace, used: NumberField): Verdict {
  row.need(used);
  return needsDecision(texts.say('noRow'));
}

const atLeast = (row: Trace, used: NumberField, tabled: number | undefined, digits: number) =>
  tabled === undefined ? noRow(row, used) : checkSafeSide(row, used, '>=', tabled, digits);

export function judgeMaterial(row: Trace): Verdict {
  const given = row.needAll({ entry: material.entry, used: material.used });
  return given
    ? atLeast(row, material.used, MATERIALS[given.entry], MATERIALS[given.entry] < 0.1 ? 3 : 2)
    : incomplete();
}

export function judgeInsulation(row: Trace): Verdict {
  const given = row.needAll({ entry: insulation.entry, year: insulation.year, used: insulation.used });
  if (!given) return incomplete();
  const { entry, year } = given;
  const isStepped = INSULATION[entry].length > 1;
  const readings = {
    ...readingIf(isStepped, 'spans'),
    ...readingIf(isStepped && isSharedInsulationYear(year), 'year'),
  };
  return judgeReadings(row, readings, (trace, other) => {
    const mostMm = insulationMm(entry, other === 'year' ? year - 1 : year, other === 'spans');
    return mostMm === undefined ? noRow(trace, insulation.used) : check(trace, insulation.used, '<=', mostMm, 0);
  });
}

export function judgeMasonry(row: Trace): Verdict {
  const given = row.needAll({ entry: masonry.entry, used: masonry.used });
  const year = given && (dependsOnYear(given.entry) ? row.need(masonry.year) : 0);
  if (!given || year === undefined) return incomplete();
  return judgeReadings(row, readingIf(isSharedMasonryYear(given.entry, year), 'year'), (trace, other) =>
    atLeast(trace, masonry.used, masonryConductivity(given.entry, other ? year - 1 : year), 2),
  );
}

export function judgeDoor(row: Trace): Verdict {
  const given = row.needAll({ entry: door.entry, used: door.used });
  if (!given) return incomplete();
  if (given.entry.startsWith('core')) row.note('own-reading', texts.say('reading.doors'));
  return atLeast(row, door.used, DOORS[given.entry], 1);
}

export function judgeGlazing(row: Trace): Verdict {
  const given = row.needAll({ entry: glazing.entry, used: glazing.used, usedG: glazing.usedG });
  if (!given) return incomplete();
  if (given.entry === 'single') return noRow(row, glazing.used);
  const gapMm = row.need(glazing.gap);
  const from = glazingFromYear(given.entry);
  if (from !== undefined && (row.need(glazing.year) ?? from) < from) {
    return fail(texts.say('tooEarly', { year: String(from) }));
  }
  if (gapMm === undefined) return incomplete();
  const tabled = glazingValues(given.entry, gapMm);
  if (!tabled) return noRow(row, glazing.used);
  // More sun helps in winter and less in summer, so g has no safe side.
  return allOf(atLeast(row, glazing.used, tabled.ug, 1), checkSame(row, glazing.usedG, tabled.g, 2));
}

export function judgeFrame(row: Trace): Verdict {
  const given = row.needAll({ entry: frame.entry, used: frame.used });
  const sizeMm = given && (dependsOnSize(given.entry) ? row.need(frame.size) : 0);
  if (!given || sizeMm === undefined) return incomplete();
  return atLeast(row, frame.used, frameTransmittance(given.entry, sizeMm), 1);
}
