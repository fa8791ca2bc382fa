import { defineChecklist } from '../../../review/checklist.ts';
import { sampling, zone, zones } from '../../../review/dwelling-tests/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { mayBeMultifamily } from '../conditions.ts';
import { SCHEME_ID } from '../edition.ts';
import { isJudgedByZones } from '../rules/zones.ts';
import { largeBuildingListTexts } from './large-buildings.texts.ts';

const mayBeGuarded = (facts: Facts) => (facts.get(zone.method) ?? 'guarded') === 'guarded';
const anyZoneMayBeGuarded = (facts: Facts) => facts.list(zones).some((thing) => mayBeGuarded(facts.at(thing)));

export const largeBuildingTests = defineChecklist(largeBuildingListTexts, SCHEME_ID, {
  id: 'large',
  stage: 'final',
  sections: [
    {
      id: 'dwellings',
      when: mayBeMultifamily,
      items: [
        { id: 'unguarded', number: 'G-2.3a' },
        { id: 'shell', number: 'G-2.3b' },
        { id: 'sample', number: 'G-2.1', when: (facts) => facts.shows(sampling.samplingApproval) },
      ],
    },
    {
      id: 'zones',
      when: isJudgedByZones,
      items: [
        { id: 'impractical', number: 'G-2.2' },
        { id: 'impossible', number: '2.2.2a', when: anyZoneMayBeGuarded },
      ],
    },
    {
      id: 'guarded',
      per: zones,
      when: (facts) => mayBeGuarded(facts) && isJudgedByZones(facts),
      items: [
        { id: 'penetrations', number: '2.2.2b' },
        { id: 'conduits', number: '2.2.2c', mayNotApply: true },
        { id: 'plates', number: '2.2.2d' },
        { id: 'partitions', number: '2.2.2e' },
        { id: 'attic', number: '2.2.2f', mayNotApply: true, ruleIds: ['test-zones'] },
        { id: 'neighbours', number: '2.2.2g' },
      ],
    },
  ],
});
