import { expect, test } from 'vitest';
import { dwellings } from '../../../../../core/review/building.ts';
import { appliances, renewables } from '../../../../../core/schemes/phius-2021/lists.ts';
import { duty } from '../../../../../core/schemes/phius-2021/readiness/fields.ts';
import { us } from '../../support.ts';
import { replaceList, REVIEW } from '../support.ts';
import { checklist, itemNamed, knowing, shown } from './support.ts';

const home = (housing, more = {}) => ({ use: 'residential', housing, ...more });
const OFFICE = { use: 'non-residential' };

test.each([
  ['envelope.slab-edge', { climateZone: '4A' }, { climateZone: '3C' }],
  ['designed.slab-edge', { climateZone: '8' }, { climateZone: '3C' }],
  ['envelope.slab-edge', { slab: 'top' }, { slab: 'none' }],
  ['envelope.attic-edge', { ventedAttic: true }, { ventedAttic: false }],
  ['heating.humidity', { climateZone: '3A' }, { climateZone: '3B' }],
  ['water.humid-retarder', { climateZone: '2B' }, { climateZone: '4A' }],
  ['water.radon', { radonZone: '1' }, { radonZone: '2' }],
  ['water.smoking', home('duplex'), home('detached')],
  ['large.unguarded', { detached: false }, { detached: true }],
  ['heating.return-filter', { ductedConditioning: true }, { ductedConditioning: false }],
  ['designed.return-filter', { ductedConditioning: true }, { ductedConditioning: false }],
  ['heating.no-unvented', { tier: 'zero', burnsFuel: true }, { burnsFuel: false }],
  ['heating.water-circuit', { tier: 'core', burnsFuel: true }, { tier: 'zero', burnsFuel: true }],
  ['electrification.dryer', { burnsFuel: true }, { burnsFuel: false }],
  ['electrical.breaker', { photovoltaics: false }, { photovoltaics: true }],
  ['electrical.breaker', { icfa: 2000, southRoof: 110 }, { icfa: 2000, southRoof: 109 }],
  ['electrical.pv-ready', { roofShaded: true }, { photovoltaics: true }],
  ['charging.ready-box', { parkingSpaces: 0, campusSpaces: 30 }, { parkingSpaces: 0 }],
  ['charging.capable-size', { evCapable: 1 }, { evCapable: 0 }],
  ['electrical.ready-spaces', { parkingSpaces: 1 }, { parkingSpaces: 0 }],
  ['charging.ready-wiring', { use: 'mixed-use' }, OFFICE],
  ['designed.ready-wiring', { parkingSpaces: 1 }, { parkingSpaces: 0 }],
  ['charging.capable-size', home('apartments'), home('detached')],
  ['commissioning.credentials', { use: 'mixed-use' }, home('apartments')],
  ['start.prescriptive', { tier: 'prescriptive' }, { tier: 'zero' }],
  ['design.take-offs', { tier: 'prescriptive' }, { tier: 'core' }],
  ['documents.model', { tier: 'core' }, { tier: 'prescriptive' }],
  ['documents.hers', { country: 'US' }, { country: 'other' }],
  ['documents.hers', home('apartments', { path: 'eri' }), home('apartments', { path: 'ashrae' })],
  ['documents.hers', home('detached', { path: 'ashrae' }), OFFICE],
  ['documents.single-family-checklists', home('duplex'), home('apartments')],
  [
    'documents.single-family-workbook',
    home('townhome', { townhomeProgramme: 'single-family' }),
    home('townhome', { townhomeProgramme: 'multifamily' }),
  ],
  ['documents.multifamily-workbook', home('townhome'), home('duplex')],
  ['documents.multifamily-workbook', { use: 'mixed-use' }, OFFICE],
  ['documents.non-residential-workbook', { use: 'mixed-use' }, home('apartments')],
])('%s shows while nothing is known and for %o, but not for %o', (name, applies, doesNot) => {
  expect(shown(knowing())).toContain(name);
  expect(shown(knowing(applies))).toContain(name);
  expect(shown(knowing(doesNot))).not.toContain(name);
});

const supplied = (tier, kind) => replaceList(knowing({ tier }), renewables, [{ kind }]);

test.each([
  ['design.off-site-plan', supplied('zero', 'community'), supplied('core', 'community')],
  ['design.off-site-intent', supplied('zero', undefined), supplied('zero', 'on-site')],
  ['documents.off-site-contract', supplied('zero', 'community'), supplied('core', 'community')],
  ['off-site.green-e', supplied('zero', 'rec'), supplied('zero', 'community')],
  ['attest.on-site', supplied('core', 'on-site'), knowing({ tier: 'core' })],
  ['electrical.breaker', knowing({ roofShaded: false }), knowing({ roofShaded: true })],
  ['basis.occupancy', knowing(home('detached')), knowing(OFFICE)],
  [
    'basis.process-allowance',
    knowing({ ...OFFICE, processAllowance: 1 }),
    knowing(home('detached', { processAllowance: 1 })),
  ],
])('the facts say whether %s applies, and the reviewer cannot wave it away', (name, applies, doesNot) => {
  expect(shown(applies)).toContain(name);
  expect(shown(doesNot)).not.toContain(name);
  expect(itemNamed(name).mayNotApply).toBeUndefined();
});

test.each([
  [{ endUse: 'water', capacity: 300 }, 'water-circuit water-drain water-space water-air'],
  [{ endUse: 'water', capacity: 301 }, 'other-burners'],
  [{ endUse: 'space', coolingCircuit: false }, 'heating-drain heating-circuit'],
  [{ endUse: 'cooking' }, 'cooking'],
  [{}, 'water-circuit water-drain water-space water-air heating-drain heating-circuit dryer cooking other-burners'],
])('an appliance of %o brings its lines of appendix L', (entries, ids) => {
  const draft = knowing({ tier: 'core' });
  draft.set(draft.add(appliances, {}, REVIEW), duty, entries);
  expect(shown(draft, [checklist('electrification')])).toEqual(ids.split(' ').map((id) => `electrification.${id}`));
});

test('two dwellings are multifamily whatever was answered', () => {
  const draft = replaceList(knowing(home('detached')), dwellings, [{ bedrooms: 1 }, { bedrooms: 1 }]);
  expect(shown(draft)).toContain('large.unguarded');
});

test('no item speaks of the energy model on the prescriptive path', () => {
  const aboutModel = (tier) =>
    shown(replaceList(knowing(home('detached', { tier })), renewables, [{ kind: 'on-site' }])).filter((name) =>
      /energy model|the model|modelled|WUFI/.test(us.text(itemNamed(name).text)),
    );
  expect(aboutModel('core')).toContain('documents.model');
  expect(aboutModel('prescriptive')).toEqual([]);
});
