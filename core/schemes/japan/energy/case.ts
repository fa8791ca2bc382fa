// Which edition, size class and relief a review is judged under.
import { sum, toNumber } from '../../../base/exact.ts';
import type { Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { needLimit } from '../../../review/office-tables/read.ts';
import { tableIn } from '../../../review/office-tables/state.ts';
import type { NoteKind } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { application } from '../common/fields.ts';
import { editionChoice, energy, mayBeOld, use, uses } from './fields.ts';
import { energyTable, LARGE_FROM_REIWA } from './tables.ts';
import { editionOn, LARGE_FROM_M2, termsOf, type Case, type Edition, type Standard, type Terms } from './terms.ts';
import { energyTexts as texts } from './texts.ts';

const REIWA_ZERO = 2018;

export function noteOnce(trace: Trace, kind: NoteKind, text: Message): void {
  if (!trace.record.notes.some((note) => note.text.id === text.id)) trace.note(kind, text);
}

export const describeEdition = (edition: Edition): Message =>
  editionChoice.edition.optionLabels[edition] ?? editionChoice.edition.label;

export function editionByDate(facts: Facts): Edition | undefined {
  const day = facts.get(application.appliedOn);
  const reiwa = readField(tableIn(facts.project, energyTable), LARGE_FROM_REIWA.field);
  if (day === undefined) return undefined;
  return editionOn(day, reiwa === undefined ? undefined : `${REIWA_ZERO + Math.trunc(reiwa)}-04-01`);
}

/** The reviewer's choice, or else that of the application date. */
export function needEdition(trace: Trace): Edition | undefined {
  const chosen = trace.optional(editionChoice.edition);
  if (chosen) return chosen;
  return trace.need(application.appliedOn) === undefined ? undefined : editionByDate(trace.facts);
}

function needNonResidentialArea(trace: Trace, edition: Edition | undefined): number | undefined {
  const areas = trace.needEach(uses, use.floorArea);
  if (!areas) return undefined;
  const areaM2 = toNumber(sum(...areas));
  const restsOnDate = !trace.facts.get(editionChoice.edition) && (edition === '2022' || edition === '2024');
  if (restsOnDate && areaM2 >= LARGE_FROM_M2 && !needLimit(trace, energyTable, LARGE_FROM_REIWA)) return undefined;
  return areaM2;
}

/** The floor area is asked for only where it can change a factor. */
export function needCase(trace: Trace, standard: Standard, hasUses: boolean): Case | undefined {
  if (standard === 'base' || standard === 'large') return { edition: '2026', nonResidentialAreaM2: 0 };
  const edition = needEdition(trace);
  const nonResidentialAreaM2 = hasUses && standard === 'compliance' ? needNonResidentialArea(trace, edition) : 0;
  const claimed = mayBeOld(trace.facts) ? trace.optional(energy.existedIn) : undefined;
  if (!edition || nonResidentialAreaM2 === undefined) return undefined;
  const asNew = { edition, nonResidentialAreaM2 };
  if (!claimed || claimed === 'no') return asNew;
  const relieved = { ...asNew, existedIn: claimed };
  if (!termsOf(standard, 'residential', relieved).isRelief) {
    noteOnce(trace, 'own-reading', texts.say('relief.none'));
    return asNew;
  }
  if (standard === 'compliance' || edition === '2016') {
    noteOnce(trace, 'warning', texts.say('relief.old'));
    return relieved;
  }
  const complies = trace.need(energy.renovatedPartComplies);
  if (complies === undefined) return undefined;
  if (!complies) noteOnce(trace, 'information', texts.say('relief.unmet'));
  return complies ? relieved : asNew;
}

/** The envelope that goes with a standard: for homes a level of UA and ηAC, and for other uses `induction` is PAL*. */
export function needEnvelopeLevel(
  trace: Trace,
  standard: Standard,
  part: 'residential' | 'non-residential',
): Terms['envelope'] | undefined {
  const given = needCase(trace, standard, false);
  return given && termsOf(standard, part === 'residential' ? part : 'office', given).envelope;
}
