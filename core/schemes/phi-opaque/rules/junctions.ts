import { meets, quantity } from '../../../base/quantity.ts';
import { judgeBeside, type Beside } from '../../../review/beside.ts';
import type { Facts } from '../../../review/facts.ts';
import { DEFAULT_CONDITIONS, type JunctionConditions } from '../../../review/junctions/conditions.ts';
import { box, junctions } from '../../../review/junctions/fields.ts';
import { junctionFrsi, junctionPsi } from '../../../review/junctions/figures.ts';
import { readModel } from '../../../review/junctions/read-model.ts';
import { judgeLimit } from '../../../review/limit.ts';
import { labelThing, within } from '../../../review/lists.ts';
import { judgeReadings } from '../../../review/readings.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../review/verdicts.ts';
import { system } from '../fields.ts';
import { junctionOf, junctionRow, junctionRows, roleOf } from '../matrix/fields.ts';
import { junctionMatrix } from '../matrix/matrix.ts';
import { isOpaque, isThreshold, type Role } from '../matrix/table.ts';
import { cite, citeTable, schemeTexts } from '../texts.ts';
import { LIMITS, MOST_PSI } from '../zones.ts';
import { into, judgeLevel, type AtMost } from './common.ts';
import { ruleTexts as texts } from './texts.ts';

const RSI = { up: 0.25, horizontal: 0.25, down: 0.25 };

/** Clauses 3.1 and 3.6. The temperatures change fRsi only in a model with a fixed ground temperature. */
export function junctionConditions(facts: Facts): JunctionConditions | undefined {
  const zone = facts.get(system.zone);
  if (!zone) return undefined;
  return {
    ...DEFAULT_CONDITIONS,
    title: texts.say('conditions'),
    outdoorC: LIMITS[zone].outdoorC ?? DEFAULT_CONDITIONS.outdoorC,
    rsi: { opaque: RSI, cupboard: RSI, window: RSI },
    unheated: 'as-outdoors',
  };
}

export const frsiOf = (row: Trace): Beside | undefined =>
  junctionFrsi(into(junctionMatrix, row), junctionConditions(row.facts));

/** Clause 3.6. The run for ψ follows each space's own factor, and a milder space would flatter it. */
function hasMildSpace(row: Trace): boolean {
  const { project } = row.facts;
  const thing = junctionOf(row.facts);
  const model = thing && readModel(project, thing);
  if (!thing || !model?.flanking.isStarted) return false;
  const mild = model.boxes.filter(({ fill, factor = 1 }) => fill === 'unheated' && factor < 1);
  for (const { thingId, label } of mild) {
    const place = within(labelThing(project, junctions, thing), label);
    row.lack(texts.say('psi.mildSpace', { place }), { thingId, key: box.factor.key });
  }
  return mild.length > 0;
}

/** With its repeating penetrations spread along it. */
export function psiOf(row: Trace): Beside | undefined {
  if (hasMildSpace(row)) return undefined;
  const plain = junctionPsi(into(junctionMatrix, row));
  const { chi, spacing } = junctionRow;
  if ((row.facts.get(chi) ?? row.facts.get(spacing)) === undefined) return plain;
  const points = row.needAll({ chi, spacing });
  if (!plain || !points) return undefined;
  const added = points.chi / points.spacing;
  row.step(texts.say('psi.penetration'), psi(added));
  const plus = (value: number | undefined) => (value === undefined ? undefined : value + added);
  return { ...plain, ours: plus(plain.ours), submitted: plus(plain.submitted) };
}

export const psi = (value: number) => quantity(value, 'W/mK', 3);

function judgeFrsi(row: Trace, name: 'hygieneFrsi' | 'thresholdFrsi' | 'opaqueFrsi'): Verdict {
  const zone = row.need(system.zone);
  if (!zone) return incomplete();
  const least = LIMITS[zone][name];
  if (least === undefined) return notApplicable(texts.say('hygiene.none'));
  const limit = quantity(least, 'none', 2);
  const pair = frsiOf(row);
  row.step(texts.say('limit', { zone }), limit, 'table');
  return judgeBeside(row, pair, (value) => judgeLimit(row, quantity(value, 'none', 3), '>=', limit));
}

const THRESHOLD = { english: { ours: texts.say('threshold.ours'), other: texts.say('threshold.other') } };

function judgeThreshold(row: Trace): Verdict {
  const verdict = judgeReadings(row, THRESHOLD, (own, other) =>
    judgeFrsi(own, other ? 'hygieneFrsi' : 'thresholdFrsi'),
  );
  const [zone, frsi] = [row.facts.get(system.zone), verdict.comparison?.value.value];
  const { thresholdFrsi = NaN, hygieneFrsi = NaN } = zone ? LIMITS[zone] : {};
  if (frsi !== undefined && meets(frsi, '>=', thresholdFrsi) && meets(frsi, '<', hygieneFrsi)) {
    row.note('warning', texts.say('threshold.german'));
  }
  return verdict;
}

const hasPenetrations = (facts: Facts) => (facts.get(junctionRow.chi) ?? 0) > 0;

function exempt(row: Trace, value: number, why: 'innerCorner' | 'installation' | 'geometric'): Verdict {
  row.note('information', texts.say('psi.lastWord'));
  return { ...notApplicable(texts.say(`psi.${why}`)), figure: psi(value) };
}

/** An exempt junction still has to give its ψ, since the data sheet states it. */
function judgePsi(row: Trace, atMost: AtMost): Verdict {
  const [role, pair] = [roleOf(row.facts), psiOf(row)];
  const shown = pair?.ours ?? pair?.submitted;
  if (!role || shown === undefined) return incomplete();
  if (role !== 'opaque') return exempt(row, shown, role === 'inner-corner' ? 'innerCorner' : 'installation');
  row.note('own-reading', texts.say('psi.reading'));
  const verdict = judgeBeside(row, pair, (value) => atMost(row, psi(value), psi(MOST_PSI)));
  if (verdict.outcome === 'pass' || hasPenetrations(row.facts)) return verdict;
  return row.optional(junctionRow.geometric) ? exempt(row, shown, 'geometric') : verdict;
}

const common = { section: texts.say('section.junctions'), per: junctionRows };

/** A row that lacks its role is held up by P11. */
const forRoles = (applies: (role: Role) => boolean) => (facts: Facts) => {
  const role = roleOf(facts);
  return junctionOf(facts) !== undefined && role !== undefined && applies(role);
};

export const hygieneRule: Rule = {
  ...common,
  id: 'hygiene',
  code: 'P1',
  title: texts.say('hygiene'),
  citation: cite('3.8', citeTable('1')),
  when: forRoles((role) => !isThreshold(role)),
  judge: (row) => judgeFrsi(row, 'hygieneFrsi'),
};

export const thresholdRule: Rule = {
  ...common,
  id: 'threshold',
  code: 'P2',
  title: texts.say('threshold'),
  citation: cite(citeTable('1'), schemeTexts.say('germanChapter')),
  when: forRoles(isThreshold),
  judge: judgeThreshold,
};

export const opaqueRule: Rule = {
  ...common,
  id: 'opaque-frsi',
  code: 'P5',
  title: texts.say('opaque'),
  citation: cite('3.8', citeTable('1')),
  when: forRoles(isOpaque),
  judge: (row) => judgeFrsi(row, 'opaqueFrsi'),
};

export const psiRule: Rule = {
  ...common,
  id: 'psi',
  code: 'P6',
  title: texts.say('psi'),
  citation: cite('3.3', '3.6', citeTable('1')),
  when: forRoles(() => true),
  judge: (row) => judgeLevel(row, hasPenetrations(row.facts), judgePsi),
};

/** The strictest of a junction's limits on fRsi comes first. */
export const JUNCTION_RULES = [opaqueRule, thresholdRule, hygieneRule, psiRule];
