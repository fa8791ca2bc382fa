import type { Message } from '../../../base/messages.ts';
import { apart, meets, quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField, type Field, type NumberField } from '../../../review/fields.ts';
import type { Verdict } from '../../../review/result.ts';
import { judgeRows } from '../../../review/rows.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { mayNeedElectrification } from '../conditions.ts';
import { combustion, setup } from '../fields.ts';
import { appliance, appliances } from '../lists.ts';
import { cite } from '../rules/cite.ts';
import { schemeTexts } from '../texts.ts';
import { circuit, duty, needsRoom, provisionOf, room } from './fields.ts';
import { CIRCUIT_VOLTS, CIRCUITS, DRAIN_WITHIN_FT, HEATER_SPACE, type EndUse } from './method.ts';
import { readinessTexts as texts } from './texts.ts';

/** What is wrong with an appliance, as far as its inputs tell. */
type Inspection = (row: Trace, provision: EndUse) => Message[];

function miss(row: Trace, measured: NumberField, relation: '<=' | '>=', limit: number): Message[] {
  const bound = quantity(limit, measured.unit);
  row.step(texts.say(relation === '<=' ? 'el.atMost' : 'el.atLeast', { field: measured.label }), bound, 'table');
  const value = row.need(measured);
  if (value === undefined || meets(value, relation, limit)) return [];
  return [texts.say('el.against', { field: measured.label, ...apart(quantity(value, measured.unit), bound) })];
}

function denial(row: Trace, question: Field): Message[] {
  return row.need(question) === false ? [texts.say('el.no', { field: question.label })] : [];
}

const inspectCircuit: Inspection = (row, provision) => {
  const { amps, withinFt } = CIRCUITS[provision];
  return [
    ...(amps === undefined
      ? denial(row, circuit.sized)
      : [...miss(row, circuit.volts, '>=', CIRCUIT_VOLTS), ...miss(row, circuit.amps, '>=', amps)]),
    ...miss(row, circuit.circuitDistance, '<=', withinFt),
  ];
};

function lackOfAir(row: Trace): Message[] {
  if (row.facts.shows(room.grilleAndDuct) && row.optional(room.grilleAndDuct)) return [];
  const tooSmall = miss(row, room.roomVolume, '>=', HEATER_SPACE.volumeFt3);
  return tooSmall.length > 0 && row.need(room.grilleAndDuct) === false ? tooSmall : [];
}

const inspectRoom: Inspection = (row, provision) => {
  if (!needsRoom(row.facts)) return [];
  const drain = miss(row, room.drainDistance, '<=', DRAIN_WITHIN_FT);
  if (provision === 'space') return [...denial(row, room.outdoorPlace), ...drain];
  return [
    ...drain,
    ...miss(row, room.spaceSide, '>=', HEATER_SPACE.sideFt),
    ...miss(row, room.spaceHeight, '>=', HEATER_SPACE.heightFt),
    ...lackOfAir(row),
  ];
};

function judgeAppliance(row: Trace, inspections: readonly Inspection[]): Verdict {
  for (const asked of Object.values<Field>(duty)) if (row.facts.shows(asked)) row.need(asked);
  const provision = provisionOf(row.facts);
  if (provision === undefined) return incomplete();
  if (provision === 'cooled') return pass(texts.say('el.cooled'));
  row.step(texts.say('el.treatedAs'), texts.say(`phius-appliance.endUse.${provision}`), 'table');
  const problems = inspections.flatMap((inspect) => inspect(row, provision));
  if (problems.length > 0) return fail(texts.say('el.unmet', { problems }));
  const volts = inspections.includes(inspectCircuit) && row.facts.shows(circuit.volts) && row.facts.get(circuit.volts);
  if (!volts || volts === CIRCUIT_VOLTS) return pass(texts.say('el.ready'));
  return needsDecision(texts.say('el.otherVoltage', apart(quantity(volts, 'V'), quantity(CIRCUIT_VOLTS, 'V'))));
}

const COLUMNS = Object.values<Field>({ ...duty, ...circuit, ...room });

/** Says what brought the rule in, since an applicant may not know that it applies. */
function explainGaps(trace: Trace): Message | undefined {
  const keys = new Set([...trace.record.missing.values()].map(({ target }) => target.key));
  const missing = COLUMNS.filter(({ key }) => keys.has(key)).map(({ label }) => label);
  const uses = new Set(trace.facts.list(appliances).map((thing) => readField(thing, duty.endUse) ?? 'unknown'));
  if (missing.length === 0) return undefined;
  return texts.say('el.triggered', { uses: [...uses].map((use) => texts.say(`el.use.${use}`)), missing });
}

export const electrificationRule: Rule = {
  id: 'electrification',
  code: 'EL1',
  title: texts.say('electrification'),
  section: texts.say('section'),
  citation: cite('3.5.3', '3.5.4', 'appendix L'),
  when: mayNeedElectrification,
  judge(trace) {
    trace.need(setup.tier);
    if (trace.facts.list(appliances).length === 0) {
      if (trace.need(combustion.burnsFuel)) trace.needList(appliances);
      return incomplete();
    }
    const verdict = judgeRows(trace, appliances, (row) => judgeAppliance(row, [inspectCircuit, inspectRoom]));
    return verdict.outcome === 'incomplete' ? incomplete(explainGaps(trace)) : verdict;
  },
};

const mayNeedRoom = (facts: Facts) =>
  mayNeedElectrification(facts) && facts.list(appliances).some((thing) => needsRoom(facts.at(thing)));

const common = {
  screen: 'calculations',
  group: schemeTexts.say('group.design'),
  ruleIds: [electrificationRule.id],
} as const;

export const ELECTRIFICATION_WORKSHEETS: readonly Worksheet[] = [
  {
    ...common,
    id: 'phius-electrification',
    title: texts.say('electrification.circuits'),
    help: texts.say('electrification.circuits.help'),
    when: mayNeedElectrification,
    parts: [
      {
        list: appliances,
        when: mayNeedElectrification,
        fields: [appliance.name, ...Object.values(duty), ...Object.values(circuit)],
        verdict: (row) => judgeAppliance(row, [inspectCircuit]),
      },
    ],
  },
  {
    ...common,
    id: 'phius-electrification-room',
    title: texts.say('electrification.room'),
    help: texts.say('electrification.room.help'),
    when: mayNeedRoom,
    parts: [
      {
        list: appliances,
        when: mayNeedRoom,
        fields: [appliance.name, ...Object.values(room)],
        verdict(row) {
          const needsNone = provisionOf(row.facts) !== undefined && !needsRoom(row.facts);
          return needsNone ? notApplicable(texts.say('el.nothingMore')) : judgeAppliance(row, [inspectRoom]);
        },
      },
    ],
  },
];
