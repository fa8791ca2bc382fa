import type { Facts } from '../../../review/facts.ts';
import { readField } from '../../../review/fields.ts';
import { needLimit } from '../../../review/office-tables/read.ts';
import { stateOf, tableIn } from '../../../review/office-tables/state.ts';
import { defineRow, type Entry, type OfficeTable, type Provenance } from '../../../review/office-tables/table.ts';
import type { Trace } from '../../../review/trace.ts';
import { REGIONS, site, type Region } from '../common/fields.ts';
import { envelopeLimitTexts as texts } from './limits.texts.ts';
import { gradeOf, shippedLimits, type Grade, type Graded } from './method/grade.ts';
import { envelopeTexts } from './texts.ts';

const MEMORY: Provenance = { kind: 'general-knowledge', text: texts.say('from.memory') };
const PARTLY_SEEN: Provenance = { kind: 'general-knowledge', text: texts.say('from.memoryButRegion5') };

function byRegion(grade: Grade, index: keyof Graded, decimals: number): Record<string, string> {
  const cells = REGIONS.map((region) => [region, shippedLimits(region, grade)?.[index]?.toFixed(decimals)]);
  return Object.fromEntries(cells.filter(([, limit]) => limit !== undefined)) as Record<string, string>;
}

const ua = { unit: 'W/m2K', provenance: PARTLY_SEEN } as const;
const eta = { unit: 'none', provenance: MEMORY } as const;

export const ENVELOPE_LIMITS = {
  ua3: defineRow(texts, 'ua3', ua, byRegion(3, 'ua', 2)),
  ua2: defineRow(texts, 'ua2', ua, byRegion(2, 'ua', 2)),
  eta3: defineRow(texts, 'eta3', eta, byRegion(3, 'etaAc', 1)),
  eta7: defineRow<'8'>(texts, 'eta7', eta, { 8: null }),
  width: defineRow(texts, 'width', { unit: 'm', provenance: MEMORY }, { all: '0.9' }),
};
const { ua3, ua2, eta3, eta7, width } = ENVELOPE_LIMITS;

export const gradeTable: OfficeTable = {
  id: 'jp-envelope-limits',
  title: texts.say('title'),
  help: texts.say('help'),
  caveat: texts.say('caveat'),
  groups: [
    { title: texts.say('group.ua'), rows: [ua3, ua2] },
    { title: texts.say('group.etaAc'), rows: [eta3, eta7] },
    { title: texts.say('group.legacy'), rows: [width] },
  ],
};

export const needEntry = (trace: Trace, entry: Entry): number | undefined => needLimit(trace, gradeTable, entry)?.value;

/** Nothing for a grade that the region does not have. A gap in the office's table gives a limit that nothing meets. */
export function gradeLimits(trace: Trace, region: Region, grade: Grade): Graded | undefined {
  const listed = (entry: Entry | undefined) => entry && (needEntry(trace, entry) ?? NaN);
  if (region === '8' && grade === 7) {
    const isOffered = readField(tableIn(trace.facts.project, gradeTable), eta7.entries[8].field) !== undefined;
    return isOffered ? { etaAc: listed(eta7.entries[8]) } : undefined;
  }
  if (grade > 3 || region === '8') return shippedLimits(region, grade);
  if (grade === 2) return { ua: listed(ua2.entries[region]) };
  return { ua: listed(ua3.entries[region]), etaAc: listed(eta3.entries[region]) };
}

function isConfirmed({ project }: Facts): boolean {
  const copy = tableIn(project, gradeTable);
  return copy !== undefined && stateOf(gradeTable, copy).state === 'confirmed';
}

/** The office's table decides the grades below 4, but in region 8 only grade 7. */
export function isGradeUnverified(facts: Facts, grade: number | null): boolean {
  if (grade === null || isConfirmed(facts)) return false;
  return facts.get(site.region) === '8' ? grade === 7 : grade < 4;
}

function noteGrade7(trace: Trace): void {
  if (isConfirmed(trace.facts)) return;
  const copy = tableIn(trace.facts.project, gradeTable);
  if (readField(copy, eta7.entries[8].field) === undefined) trace.note('unconfirmed', texts.say('noGrade7'));
}

/** Null in region 8 below grade 4; undefined if the office's table has a gap on the way. */
export function needGrade(trace: Trace, region: Region, figures: Graded): number | null | undefined {
  const asked: (number | undefined)[] = [];
  const grade = gradeOf(region, figures, (one) => {
    const limits = gradeLimits(trace, region, one);
    asked.push(limits?.ua, limits?.etaAc);
    return limits;
  });
  if (asked.some(Number.isNaN)) return undefined;
  if (grade === null) trace.note('own-reading', envelopeTexts.say('note.below'));
  else if (grade >= 6) trace.note('second-hand', envelopeTexts.say('note.highGrades'));
  if (region === '8' && grade === 6) noteGrade7(trace);
  return grade;
}
