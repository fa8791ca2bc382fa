import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { BUILDING } from '../../../../review/project.ts';
import { FRAMES, GLASS } from '../method/openings.ts';
import { headed, keysOf } from '../pasted.ts';
import { productTexts as texts } from './texts.ts';

export const TRANSMITTANCE = { min: 0.001, max: 20 };
export const SHARE = { min: 0, max: 1 };

export const windowType = defineFields(texts, 'jp-window-type', {
  name: field.text(headed('名称', '記号')),
  frame: field.choice(FRAMES, {
    pastedAs: {
      headings: ['建具', '建具の仕様', '枠の種類'],
      options: {
        'wood-resin': ['木製', '樹脂製', '樹脂', '木製建具', '樹脂製建具'],
        composite: ['複合材料製', '複合', 'アルミ樹脂複合'],
        metal: ['金属製', '金属製建具', 'アルミ'],
      },
    },
  }),
  glass: field.choice(keysOf(GLASS), headed('ガラス', 'ガラスの仕様')),
  ug: field.number('W/m2K', { ...TRANSMITTANCE, ...headed('ガラス中央部の熱貫流率') }),
  u: field.number('W/m2K', { ...TRANSMITTANCE, ...headed('Uw', 'U', '熱貫流率') }),
  etaG: field.number('none', { ...SHARE, ...headed('ηg', 'ガラスの日射熱取得率') }),
  eta: field.number('none', { ...SHARE, ...headed('ηd', 'η', '日射熱取得率') }),
});

export const windowTypes = defineList(texts, {
  kind: 'jp-window-type',
  parent: BUILDING,
  fields: windowType,
  name: windowType.name,
});
