import { isSame } from '../../../base/quantity.ts';
import { siteEnergy, targets } from '../fields.ts';
import { GRID_FACTORS } from '../method/source-energy.ts';
import { fault, query, reading, type Audit } from './audit.ts';
import { inGroup } from './places.ts';
import { printed } from './printed.ts';
import type { AuditSection } from './rule.ts';
import { siteTexts as texts } from './site.texts.ts';
import { auditTexts, inputTexts } from './texts.ts';

const OLDEST_VERSION = [3, 2, 0, 1];

function checkProgram(audit: Audit): void {
  const { kind, programVersion } = audit.model.source;
  if (kind !== 'wufi') {
    audit.raise(query('other'), inGroup('source', 'kind'), texts.say(`program.${kind}`));
    return;
  }
  const version = audit.need('version', /\d+(?:[._]\d+)+/.exec(programVersion ?? '')?.[0]);
  if (version === undefined) return;
  const parts = version.split(/[._]/).map(Number);
  const lead = OLDEST_VERSION.map((oldest, place) => (parts[place] ?? 0) - oldest).find((gap) => gap !== 0) ?? 0;
  const oldest = OLDEST_VERSION.join('.');
  if (lead < 0) audit.raise(fault('old', { oldest }), inGroup('source', 'programVersion'), version);
  else audit.remark(auditTexts.say('found', { input: inputTexts.say('version'), value: version }));
}

function checkDimensions(audit: Audit): void {
  if (audit.need('dimensions', audit.model.building.dimensions) !== 'other') return;
  audit.raise(query('other'), inGroup('building', 'dimensions'), texts.say('dimensions.other.value'));
}

function checkSite(audit: Audit): void {
  const { siteAltitudeM, stationAltitudeM, utcOffsetH } = audit.model.climate;
  const notEntered = auditTexts.say('notEntered');
  if (siteAltitudeM === undefined) audit.raise(fault('altitude'), inGroup('climate', 'siteAltitudeM'), notEntered);
  if (utcOffsetH === undefined) audit.raise(fault('zone'), inGroup('climate', 'utcOffsetH'), notEntered);
  const stationM = audit.need('stationAltitude', stationAltitudeM);
  if (stationM === undefined || siteAltitudeM === undefined) return;
  const place = inGroup('climate', 'stationAltitudeM', 'siteAltitudeM', 'station');
  const rise = reading('stationRise', place, Math.abs(stationM - siteAltitudeM), 'm');
  audit.expect(rise, '<=', printed(400, 'ft'), query('station'));
  audit.remark(texts.say('site.distance'));
}

function checkSoil(audit: Audit): void {
  const soil = reading('soil', inGroup('climate', 'soilConductivity'), audit.model.climate.soilConductivity, 'W/mK');
  audit.expect(soil, '>=', printed(0.833, 'Btu/h/ft/F', 3), query('low'));
}

const TARGETS = [
  ['heatingDemandTarget', 'heatingDemandKwhM2', 'kWh/m2/yr'],
  ['coolingDemandTarget', 'coolingDemandKwhM2', 'kWh/m2/yr'],
  ['heatingLoadTarget', 'heatingLoadWM2', 'W/m2'],
  ['coolingLoadTarget', 'coolingLoadWM2', 'W/m2'],
] as const;

function checkTargets(audit: Audit): void {
  const { model, supplied } = audit;
  const { criteria } = model.targets;
  if (criteria && !criteria.startsWith('phius-2021')) audit.remark(texts.say('targets.edition'));
  if (!supplied.isWhole) {
    audit.lack(texts.say('targets.parts'));
    return;
  }
  for (const [name, member, unit] of TARGETS) {
    const wanted = supplied[name];
    const own = reading(name, inGroup('targets', member), model.targets[member], unit);
    if (wanted) audit.expect(own, '=', printed(wanted.value, wanted.unit, wanted.digits), fault(name));
    else audit.lackSupplied(targets[name]);
  }
}

const asFactor = (value: number) => printed(value, 'none', isSame(value, Number(value.toFixed(1))) ? 1 : 2);

function checkGridFactor(audit: Audit): void {
  const { selection, electricity } = audit.model.sourceFactors;
  const { country, otherGridFactor } = audit.supplied;
  if (selection === 'standard-usa') {
    audit.lack(texts.say('grid.standard'));
    return;
  }
  const own = reading('gridFactor', inGroup('sourceFactors', 'electricity', 'selection'), electricity, 'none');
  if (country === undefined) {
    const [us, ca, jp] = [asFactor(GRID_FACTORS.US), asFactor(GRID_FACTORS.CA), asFactor(GRID_FACTORS.JP)];
    audit.remark(texts.say('grid.anyCountry'));
    audit.expectOneOf(own, [us, ca, jp], fault('factor', { limit: texts.say('grid.any', { us, ca, jp }) }));
    return;
  }
  const wanted = country === 'other' ? otherGridFactor : GRID_FACTORS[country];
  if (wanted === undefined) audit.lackSupplied(siteEnergy.gridFactor);
  else audit.expect(own, '=', asFactor(wanted), fault('factor'));
}

export const siteSection: AuditSection = {
  texts,
  rules: [
    { number: 1, id: 'program', clauses: ['6.1.1'], readsAnyFile: true, check: checkProgram },
    { number: 2, id: 'dimensions', clauses: ['6.1.1.1'], check: checkDimensions },
    { number: 3, id: 'site', clauses: ['6.1.2', '6.2.1'], check: checkSite },
    { number: 4, id: 'soil', clauses: ['6.1.4', '6.2.1'], check: checkSoil },
    { number: 5, id: 'targets', clauses: ['6.2.2'], check: checkTargets },
    { number: 6, id: 'grid', clauses: ['6.2.3'], check: checkGridFactor },
  ],
};
