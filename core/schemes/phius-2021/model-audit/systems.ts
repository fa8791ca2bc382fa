import { quantity } from '../../../base/quantity.ts';
import type { Device } from '../../../review/energy-models/model/index.ts';
import { setup } from '../fields.ts';
import { fault, percent, query, reading, type Audit } from './audit.ts';
import { checkCirculation, checkFlowTemperature, checkPipeMethod, checkPipeTree } from './hot-water.ts';
import { sum, ventilatorsOf } from './parts.ts';
import { inEach, inItem, inList, nameOf, together } from './places.ts';
import { printed } from './printed.ts';
import type { AuditSection } from './rule.ts';
import { systemTexts as texts } from './systems.texts.ts';
import { auditTexts } from './texts.ts';

/** Ventilation units share a building by their rooms, not by a coverage. */
const USES = [
  { use: 'forHeating', coverage: 'heatingCoverage' },
  { use: 'forVentilation', coverage: undefined },
  { use: 'forHotWater', coverage: 'hotWaterCoverage' },
  { use: 'forCooling', coverage: 'coolingCoverage' },
] as const;
const WHOLE = printed(100, 'percent');
const DEFROST = printed(23, 'fahrenheit');
const MOISTURE_RECOVERY = { hrv: printed(0, 'percent'), erv: printed(40, 'percent') };
const OFF_SITE = { contract: printed(0.75, 'none', 2), certificates: printed(0.2, 'none', 1) };
const TIERS: Readonly<Record<string, 'core' | 'zero'>> = { 'phius-2021-core': 'core', 'phius-2021-zero': 'zero' };

function checkDevices(audit: Audit): void {
  const { devices, systems } = audit.model;
  for (const { use, coverage } of USES) {
    const label = texts.say(`devices.${use}`);
    // A tank is marked for hot water, but heats none.
    const serving = devices.filter((one) => one[use] && one.kind !== 'tank' && one.kind !== 'pv');
    if (serving.length === 0 && use !== 'forCooling') {
      const place = together({ ...inList('devices'), name: label }, inEach('devices', devices, use, coverage ?? use));
      audit.raise(fault('missing'), place, texts.say('devices.none'));
    }
    if (!coverage) continue;
    for (const [id = '', own] of Map.groupBy(serving, ({ systemId }) => systemId)) {
      const shares = own.flatMap((one) => one[coverage] ?? []);
      // Cooling need not be entered, so a blank there is no fault.
      if (use === 'forCooling' && audit.need('coolingCoverage', shares[0]) === undefined) continue;
      const total = quantity(100 * sum(shares), 'percent', 0);
      if (audit.holds(total, '=', WHOLE)) continue;
      const name = texts.say('devices.use', {
        system: nameOf(systems.find((one) => one.id === id) ?? { id }),
        use: label,
      });
      const place = together({ name, inputs: [] }, ...own.map((one) => inItem('devices', one, coverage)));
      audit.raise(fault('coverage', { limit: WHOLE }), place, shares.length > 0 ? total : auditTexts.say('notEntered'));
    }
  }
}

function checkDehumidification(audit: Audit): void {
  const { systems, devices } = audit.model;
  const drying = systems.filter((system) => {
    const mayDry = devices.some((one) => one.systemId === system.id && (one.forCooling || one.forDehumidification));
    return mayDry ? audit.need('dehumidifies', system.dehumidifies, inItem('systems', system)) : system.dehumidifies;
  });
  if (drying.length === 0 && audit.gaps.length === 0) audit.doesNotApply(texts.say('dehumidification.none'));
  for (const system of drying) {
    const place = inItem('systems', system, 'dehumidificationCop');
    const cop = reading('dehumidificationCop', place, system.dehumidificationCop, 'none');
    audit.expect(cop, '=', printed(1.2, 'none', 1), query('cop'));
  }
}

function checkDucts(audit: Audit): void {
  const ventilators = ventilatorsOf(audit);
  if (ventilators.length === 0) return;
  audit.need('ducts', audit.model.ducts[0]);
  for (const duct of audit.model.ducts) {
    const place = inItem('ducts', duct, 'quantity');
    const count = audit.need('ductQuantity', duct.quantity, place) ?? 1;
    if (count <= 1) continue;
    const units = ventilators.filter(({ id }) => duct.deviceIds.includes(id));
    audit.need('ductUnits', units[0], place);
    const counts = units.map((unit) => audit.need('deviceQuantity', unit.quantity, inItem('devices', unit)) ?? 1);
    if (sum(counts) > 1) audit.raise(query('multiplied'), place, texts.say('ducts.value', { count }));
  }
}

function checkDefrostOf(audit: Audit, unit: Device): void {
  if (unit.subsoilEfficiency) {
    audit.remark(texts.say('defrost.ground', { name: nameOf(unit) }));
    return;
  }
  const [flag, temperature] = [inItem('devices', unit, 'hasDefrost'), inItem('devices', unit, 'defrostBelowC')];
  const hasDefrost = audit.need('defrost', unit.hasDefrost, flag);
  if (hasDefrost === false) {
    audit.raise(fault('off', { limit: DEFROST }), together(flag, temperature), auditTexts.say('off'));
  } else {
    audit.expect(
      reading('defrostBelow', temperature, unit.defrostBelowC, 'celsius'),
      '=',
      DEFROST,
      fault('temperature'),
    );
  }
}

function checkDefrost(audit: Audit): void {
  for (const unit of ventilatorsOf(audit)) checkDefrostOf(audit, unit);
}

function checkRecovery(audit: Audit): void {
  const { hrv, erv } = MOISTURE_RECOVERY;
  for (const unit of ventilatorsOf(audit)) {
    const share = (input: 'subsoil' | 'moistureRecovery', member: 'subsoilEfficiency' | 'moistureRecovery') =>
      reading(input, inItem('devices', unit, member), percent(unit[member]), 'percent');
    audit.expect(share('subsoil', 'subsoilEfficiency'), '<=', printed(60, 'percent'), query('subsoil'));
    audit.expectOneOf(share('moistureRecovery', 'moistureRecovery'), [hrv, erv], query('moisture', MOISTURE_RECOVERY));
  }
}

function checkRenewables(audit: Audit): void {
  const { devices, targets } = audit.model;
  const offSite = devices.filter(
    (one) => one.kind === 'pv' && audit.need('location', one.location, inItem('devices', one)) === 'off-site',
  );
  if (offSite.length === 0) {
    if (audit.gaps.length === 0) audit.doesNotApply(texts.say('renewables.none'));
    return;
  }
  const tier = audit.supplied.tier ?? TIERS[targets.criteria ?? ''];
  if (tier === undefined) {
    audit.lackSupplied(setup.tier);
    return;
  }
  for (const source of offSite) {
    if (tier === 'core') {
      audit.raise(fault('core'), inItem('devices', source), texts.say('renewables.value'));
      continue;
    }
    const place = inItem('devices', source, 'utilisation');
    const kind = audit.need('offSiteKind', source.offSiteKind, place);
    const key = kind === 'certificates' ? kind : 'contract';
    if (kind) audit.expect(reading('utilisation', place, source.utilisation, 'none'), '=', OFF_SITE[key], fault(key));
  }
}

export const systemSection: AuditSection = {
  texts,
  rules: [
    { number: 37, id: 'devices', clauses: ['6.10'], check: checkDevices },
    { number: 38, id: 'flow-temperature', clauses: ['6.10.1'], check: checkFlowTemperature },
    { number: 39, id: 'circulation', clauses: ['6.10.1.1', '6.10.1.3'], check: checkCirculation },
    { number: 40, id: 'pipe-method', clauses: ['6.10.1.2'], check: checkPipeMethod },
    { number: 41, id: 'pipe-tree', clauses: ['6.10.1.3'], check: checkPipeTree },
    { number: 42, id: 'dehumidification', clauses: ['6.10.2'], check: checkDehumidification },
    { number: 43, id: 'ducts', clauses: ['6.10.3'], check: checkDucts },
    { number: 44, id: 'defrost', clauses: ['6.10.7'], check: checkDefrost },
    { number: 45, id: 'recovery', clauses: ['6.1.4', '6.10.7'], check: checkRecovery },
    { number: 46, id: 'renewables', clauses: ['6.10.8'], check: checkRenewables },
  ],
};
