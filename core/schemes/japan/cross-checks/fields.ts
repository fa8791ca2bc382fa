import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { BUILDING, REVIEW, type Thing } from '../../../review/project.ts';
import { mayHaveDwellings, mayHaveNonResidential, REGIONS, site } from '../common/fields.ts';
import { perProject } from '../common/memo.ts';
import { energyRouteOf, isHouse, ratesCommonParts } from '../energy/fields.ts';
import { mayBeCalculated } from '../envelope/fields.ts';
import { crossCheckTexts as texts } from './texts.ts';

type When = (facts: Facts) => boolean;

/** At a dwelling. */
export const hasPrintout: When = (facts) => mayHaveDwellings(facts) && energyRouteOf(facts) === 'calculated';
export const printsEnvelope: When = (facts) => hasPrintout(facts) && mayBeCalculated(facts);

export const withPrintout = perProject((facts): readonly Thing[] =>
  facts.list(dwellings).filter((thing) => hasPrintout(facts.at(thing))),
);
/** True too while no dwelling is listed. */
export const mayHaveHomePrintouts: When = (facts) =>
  mayHaveDwellings(facts) && (facts.list(dwellings).length === 0 || withPrintout(facts).length > 0);

const headed = (when: When, ...headings: string[]) => ({ when, pastedAs: { headings } });
const room = (heading: string) => field.number('m2', { min: 0, max: 1e6, ...headed(hasPrintout, heading) });
const REGION_NAMES = Object.fromEntries(REGIONS.map((region) => [region, [`${region}地域`]]));

/** What the official program was given for a dwelling, as its printout repeats it. */
export const printed = defineFields(texts, dwellings.kind, {
  region: field.choice(REGIONS, {
    when: hasPrintout,
    pastedAs: { headings: ['地域の区分', '地域区分'], options: REGION_NAMES },
  }),
  mainRooms: room('主たる居室'),
  otherRooms: room('その他の居室'),
  nonLiving: room('非居室'),
  floorArea: field.number('m2', { above: 0, max: 1e6, ...headed(hasPrintout, '合計', '床面積の合計') }),
  area: field.number('m2', { above: 0, max: 1e6, ...headed(printsEnvelope, '外皮面積', '外皮面積の合計') }),
  ua: field.number('W/m2K', { above: 0, max: 20, ...headed(printsEnvelope, 'UA', 'UA値', '外皮平均熱貫流率') }),
  etaAc: field.number('none', { min: 0, max: 100, ...headed(printsEnvelope, 'ηAC', 'ηAC値') }),
  etaAh: field.number('none', {
    min: 0,
    max: 100,
    ...headed((facts) => printsEnvelope(facts) && facts.get(site.region) !== '8', 'ηAH', 'ηAH値'),
  }),
});

export const { drawnArea } = defineFields(texts, dwellings.kind, {
  drawnArea: field.number('m2', { above: 0, max: 1e6, ...headed(hasPrintout, '住戸面積', '専有面積') }),
});

/** A house's total floor area serves, unless the program counts it otherwise. */
export const drawnAreaField = (facts: Facts) =>
  isHouse(facts) && facts.get(drawnArea) === undefined ? site.floorArea : drawnArea;

export const otherPrintouts = defineFields(texts, BUILDING, {
  commonRegion: field.choice(REGIONS, { when: ratesCommonParts }),
  useRegion: field.choice(REGIONS, { when: mayHaveNonResidential }),
});

export const { declarations } = defineFields(texts, REVIEW, { declarations: field.text({ multiline: true }) });
