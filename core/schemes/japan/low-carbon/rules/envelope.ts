import { dwellings } from '../../../../review/building.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { mayHaveDwellings, site } from '../../common/fields.ts';
import { needEnvelopeLevel } from '../../energy/case.ts';
import { envelopeOptions } from '../../envelope/fields.ts';
import { showIndex } from '../../envelope/figures.ts';
import { COMPLIANCE_GRADE, INDUCTION_GRADE, shippedLimits } from '../../envelope/method/grade.ts';
import { envelopeReading, needEnvelope } from '../../envelope/read.ts';
import { replay } from '../../envelope/remember.ts';
import { lowCarbonTexts as texts } from '../texts.ts';
import { partOne } from './part-one.ts';

type Level = 'compliance' | 'induction';

function judgeDwelling(row: Trace, level: Level): Verdict {
  const { facts } = row;
  const reading = row.record.isQuiet && facts.thing ? envelopeReading(facts, facts.thing) : undefined;
  if (reading) replay(row, reading.record);
  const found = reading ? reading.value : needEnvelope(row);
  if (!found) return incomplete();
  const grade = level === 'induction' ? INDUCTION_GRADE : COMPLIANCE_GRADE;
  const region = facts.get(site.region);
  const limits = region && shippedLimits(region, grade);
  const verdicts = (['ua', 'etaAc'] as const).flatMap((index) => {
    const [figure, limit] = [found[index], limits?.[index]];
    if (figure === undefined || limit === undefined) return [];
    row.step(texts.say(`envelope.limit.${index}`), showIndex(index, limit), 'table');
    return compare(showIndex(index, figure), '<=', showIndex(index, limit));
  });
  // By the grade, and not by `meetsCompliance`, which lets an exempt house through.
  if ((found.grade ?? 0) >= grade) return verdicts[0] ?? pass();
  const missed = verdicts.find(({ outcome }) => outcome === 'fail');
  return missed ?? fail(texts.say('envelope.missed', { level: texts.say(`envelope.level.${level}`) }));
}

export const envelopeRule: Rule = {
  ...partOne,
  id: 'envelope',
  code: 'L3',
  title: texts.say('envelope'),
  headline: true,
  when: mayHaveDwellings,
  judge(trace) {
    const asked = needEnvelopeLevel(trace, 'low-carbon', 'residential');
    if (!asked) return incomplete();
    const level = asked === 'compliance' ? asked : 'induction';
    trace.step(texts.say('envelope.level'), texts.say(`envelope.level.${level}`), 'table');
    if (trace.facts.get(envelopeOptions.climateAdapted)) trace.note('own-reading', texts.say('envelope.noExemption'));
    if (trace.needList(dwellings).length === 0) return incomplete();
    return judgeRows(trace, dwellings, (row) => judgeDwelling(row, level));
  },
};
