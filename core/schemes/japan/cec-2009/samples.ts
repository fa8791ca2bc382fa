import { building } from '../../../review/building.ts';
import type { Draft } from '../../../review/draft.ts';
import { answerChecklists } from '../../../review/sample-answers.ts';
import type { Sample } from '../../../review/scheme.ts';
import { application, site } from '../common/fields.ts';
import * as air from './air/fields.ts';
import { papersChecklist } from './checklist.ts';
import * as fans from './fans/fields.ts';
import { SCHEME_ID, setup } from './fields.ts';
import { gains, home, limits, parts } from './housing/fields.ts';
import * as lifts from './lifts/fields.ts';
import * as lighting from './lighting/fields.ts';
import { envelope } from './pal.ts';
import { cecTexts as texts } from './texts.ts';
import * as water from './water/fields.ts';

function begin(draft: Draft, use: 'office' | 'housing', name: string, reference: string) {
  draft.set(draft.building, building, {
    name,
    reference,
    address: '東京都見本区見本4-5-6',
    client: '見本建設株式会社（架空）',
  });
  const review = draft.addReview(SCHEME_ID);
  draft.set(review, { ...application, ...setup }, { stage: 'review', use });
  return review;
}

export const officeSample: Sample = {
  id: 'jp-cec-office',
  title: texts.say('sample.office'),
  description: texts.say('sample.office.description'),
  build(draft) {
    const review = begin(draft, 'office', '見本 平成ビル', 'SAMPLE-JP-C1');
    draft.set(draft.building, { ...building, ...site }, { storeys: 7, floorArea: 1050 });
    draft.set(review, envelope, { pal: 342, storeyArea: 150 }, 'PAL 計算書');
    const routes = {
      air: air.route,
      fans: fans.route,
      lighting: lighting.route,
      water: water.route,
      lifts: lifts.route,
    };
    draft.set(review, routes, { air: 'simple', fans: 'points', lighting: 'ratio', water: 'ratio', lifts: 'ratio' });

    draft.set(review, air.air, { region: 'III', tariff: 'standard', exchangers: 'none', isPackaged: true });
    const rating = { cooling: 56, coolingPower: 16, coolingFuel: 0, heating: 63, heatingPower: 17, heatingFuel: 0 };
    draft.add(air.sources, { name: 'PAC-1', ...rating }, review);

    draft.set(review, fans.ventilation, { control: 'some', paired: 'limited' });
    draft.add(fans.fans, { name: 'EF-1', power: 7.4, isEfficient: false }, review);

    const lit = { hours: 3000, controlsGlare: false };
    draft.add(
      lighting.zones,
      { name: '事務室', area: 800, power: 16, standard: 20, control: 'constant', isMainRoom: true, lux: 700, ...lit },
      review,
    );
    draft.add(
      lighting.zones,
      { name: '廊下', area: 200, power: 10, standard: 12, control: 'none', isMainRoom: false, ...lit },
      review,
    );

    draft.set(review, water.water, { pipeLength: 120 });
    draft.add(water.draws, { name: '全館', volume: 3650, used: 43, supplied: 15 }, review);
    draft.add(water.fuels, { name: 'ボイラー', kind: 'heavy-oil', amount: 16_000 }, review);
    draft.add(water.fuels, { name: '循環ポンプ', kind: 'standard', amount: 3000 }, review);

    draft.set(review, lifts.service, { capacityBy: 'handling', isSingleCompany: false, handling: 0.16 });
    for (const name of ['1号機', '2号機', '3号機']) {
      draft.add(lifts.lifts, { name, drive: 'regenerative', load: 1000, speed: 90, hours: 2000 }, review);
    }
    answerChecklists(draft, review, [papersChecklist]);
  },
};

export const houseSample: Sample = {
  id: 'jp-cec-house',
  title: texts.say('sample.house'),
  description: texts.say('sample.house.description'),
  build(draft) {
    const review = begin(draft, 'housing', '見本 平成の家', 'SAMPLE-JP-C2');
    draft.set(review, home, { region: 'IV', method: 'coefficients', floorArea: 90, volume: 216, airChanges: 0.5 });
    draft.set(review, limits, { relief: 'small-house', confirmsBlanks: true });
    draft.add(parts, { name: '外壁', beyond: 'outdoors', area: 100, u: 0.53 }, review);
    draft.add(parts, { name: '天井', beyond: 'outdoors', area: 45, u: 0.24 }, review);
    draft.add(parts, { name: '床', beyond: 'crawl', area: 45, u: 0.48 }, review);
    draft.add(parts, { name: '窓', beyond: 'outdoors', area: 20, u: 4.65 }, review);
    draft.add(gains, { name: '南の窓', facing: 'S', surface: 10, eta: 0.4, hasEave: true }, review);
    draft.add(gains, { name: '東の窓', facing: 'E', surface: 6, eta: 0.6 }, review);
    draft.add(gains, { name: '北の窓', facing: 'N', surface: 4, eta: 0.6 }, review);
    draft.add(gains, { name: '屋根', facing: 'roof', surface: 45, eta: 0.01 }, review);
    answerChecklists(draft, review, [papersChecklist]);
  },
};
