import { defineChecklist, type ItemSpec } from '../../../../review/checklist.ts';
import { mayBeMultifamily } from '../../conditions.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayBeInRadonZone1, mayBeWarmHumid } from '../conditions.ts';
import { waterExtractTexts } from './water.texts.ts';

const mayNotApply = true;

const attested = (items: ItemSpec[]) => items.map((item) => ({ ...item, storedAs: `attest/${item.id}` }));

export const waterExtract = defineChecklist(waterExtractTexts, SCHEME_ID, {
  id: 'water',
  stage: 'construction',
  sections: [
    {
      id: 'foundation',
      items: attested([
        { id: 'slopes', number: '1.1' },
        { id: 'under-slab', number: '1.2', mayNotApply },
        { id: 'basement', number: '1.3', mayNotApply },
        { id: 'basement-retarder', number: '1.4', mayNotApply },
        { id: 'sump', number: '1.5', mayNotApply },
        { id: 'drain-tile', number: '1.6', mayNotApply },
      ]),
    },
    {
      id: 'walls',
      items: attested([
        { id: 'wall-flashing', number: '2.1', mayNotApply },
        { id: 'drainage-plane', number: '2.2', mayNotApply },
        { id: 'opening-flashing', number: '2.3' },
        { id: 'roof-flashing', number: '2.4' },
        { id: 'gutters', number: '2.5', mayNotApply },
        { id: 'membrane', number: '2.6', mayNotApply },
        { id: 'wall-pipes', number: '2.7', mayNotApply },
      ]),
    },
    {
      id: 'materials',
      items: attested([
        { id: 'flooring', number: '3.1' },
        { id: 'backing', number: '3.2', mayNotApply },
        { id: 'humid-retarder', number: '3.3', when: mayBeWarmHumid, mayNotApply },
        { id: 'dry-materials', number: '3.4' },
        { id: 'low-emission', number: '3.5' },
      ]),
    },
    {
      id: 'pollutants',
      items: attested([
        { id: 'radon', number: '4.1', when: mayBeInRadonZone1, mayNotApply },
        { id: 'screens', number: '4.2' },
        { id: 'carbon-monoxide', number: '4.3' },
        { id: 'smoking', number: '4.4', when: mayBeMultifamily, mayNotApply },
      ]),
    },
  ],
});
