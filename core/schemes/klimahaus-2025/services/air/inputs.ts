import { quantity } from '../../../../base/quantity.ts';
import type { Verdict } from '../../../../review/result.ts';
import { Trace } from '../../../../review/trace.ts';
import { incomplete, notApplicable, pass } from '../../../../review/verdicts.ts';
import { annex, cite } from '../../cite.ts';
import { mayBeCertification, mayBeVentilated } from '../../conditions.ts';
import { ventilation } from '../../fields.ts';
import { allOf, check, checkGiven, checkSafeSide, checkSame, WHOLE_UNIT } from '../checks.ts';
import { all, anyRow, declareIn, eachRow, INPUTS } from '../declare.ts';
import { unit, units } from './fields.ts';
import { DAILY_HOURS, designFlowM3h, LIMITS, UNTESTED_RECOVERY } from './limits.ts';
import { airTexts as texts } from './texts.ts';

const { rule, grid, sheet } = declareIn(texts, INPUTS);

export function needDesignFlow(row: Trace): number | undefined {
  const given = row.needAll({ type: unit.type, count: unit.count, each: unit.eachFlow });
  return given && designFlowM3h(given.type, given.count, given.each);
}

function judgeFlow(row: Trace): Verdict {
  const flowM3h = needDesignFlow(row);
  return flowM3h === undefined ? checkGiven(row, unit.usedFlow) : checkSame(row, unit.usedFlow, flowM3h, 1, WHOLE_UNIT);
}

function judgeHours(row: Trace): Verdict {
  const operation = row.need(unit.operation);
  const hours = operation === 'other' ? row.need(unit.hoursOfUse) : operation && DAILY_HOURS[operation];
  return hours === undefined ? checkGiven(row, unit.usedHours) : checkSame(row, unit.usedHours, hours, 0);
}

function judgeBuiltInPump(row: Trace): Verdict {
  const declaredKw = row.need(unit.declaredOutput);
  if (declaredKw === undefined) return incomplete();
  return checkSafeSide(row, unit.usedOutput, '<=', LIMITS.builtInHeatPumpShare * declaredKw, 2);
}

function judgeOwnEvidence(row: Trace): Verdict {
  if (row.optional(unit.custom)) return pass();
  const verdict = check(row, unit.maxFlow, '>=', LIMITS.ownEvidenceFromM3h, 0);
  return verdict.outcome === 'fail' && row.need(unit.custom) === undefined ? incomplete() : verdict;
}

function judgeEvidence(row: Trace): Verdict {
  const type = row.need(unit.type);
  if (type === 'no-recovery') return notApplicable(texts.say('notDue'));
  const evidence = row.need(unit.evidence);
  if (!type || !evidence) return incomplete();
  if (evidence !== 'none') return evidence === 'own' ? judgeOwnEvidence(row) : pass();
  const { heat, moisture } = UNTESTED_RECOVERY[type];
  const isLatent = row.need(unit.latent);
  return allOf(
    checkSafeSide(row, unit.usedHeat, '<=', heat, 0),
    isLatent !== undefined && checkSafeSide(row, unit.usedMoisture, '<=', isLatent ? moisture : 0, 0),
    checkSafeSide(row, unit.usedFan, '>=', LIMITS.untestedFanWhPerM3, 2),
    row.need(unit.builtInPump) === true && judgeBuiltInPump(row),
  );
}

const { name } = unit;

export const airInputsSheet = sheet('air-inputs', {
  when: all(mayBeCertification, mayBeVentilated),
  parts: [
    grid('flow', {
      list: units,
      fields: [name, unit.count, unit.eachFlow, unit.usedFlow],
      derived: [
        {
          label: texts.say('designFlow'),
          unit: 'm3/h',
          value(facts) {
            const flowM3h = needDesignFlow(Trace.quiet(facts));
            return flowM3h === undefined ? undefined : quantity(flowM3h, 'm3/h');
          },
        },
      ],
      verdict: judgeFlow,
    }),
    grid('hours', {
      list: units,
      fields: [name, unit.operation, unit.hoursOfUse, unit.usedHours],
      verdict: judgeHours,
    }),
    grid('evidence', {
      list: units,
      fields: [name, unit.evidence, unit.custom, unit.latent, unit.builtInPump],
      verdict: judgeEvidence,
    }),
    grid('untested', {
      list: units,
      when: anyRow(units, (row) => row.shows(unit.usedHeat)),
      fields: [name, unit.usedHeat, unit.usedMoisture, unit.usedFan, unit.declaredOutput, unit.usedOutput],
      verdict: judgeEvidence,
    }),
  ],
  rules: [
    rule({
      id: 'ventilation-data',
      code: 'K34',
      citation: cite(annex('B.2')),
      judge: eachRow(ventilation.mechanical, units, judgeEvidence),
    }),
    rule({
      id: 'design-flow',
      code: 'K35',
      citation: cite(annex('B.3')),
      judge: eachRow(ventilation.mechanical, units, judgeFlow),
    }),
    rule({
      id: 'daily-hours',
      code: 'K35',
      citation: cite(annex('B.3')),
      judge: eachRow(ventilation.mechanical, units, judgeHours),
    }),
  ],
});
