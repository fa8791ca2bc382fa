import { building, dwellings } from '../../../../../core/review/building.ts';
import { evaluate } from '../../../../../core/review/evaluate.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { declared, evaluation, renewables } from '../../../../../core/schemes/japan/bels/fields.ts';
import { jpBels } from '../../../../../core/schemes/japan/bels/index.ts';
import { leadingOf } from '../../../../../core/schemes/japan/bels/ratings.ts';
import { finishReview, startReview } from '../../../../../core/schemes/japan/bels/samples.ts';
import { site } from '../../../../../core/schemes/japan/common/fields.ts';
import { addUse, fillDwellingEnergy, fillHouseEnergy } from '../../../../../core/schemes/japan/energy/build.ts';
import { setEnvelope } from '../../../../../core/schemes/japan/envelope/build.ts';
import { draftOf, si, wordsOf } from '../../support.ts';

/** A printout from Y and the three Z, in GJ. */
export const printout = (y, z0, z1 = z0, z2 = z1) => ({
  standard: Math.round(1000 * y),
  design: Math.round(1000 * z0),
  other: 20_000,
  pvOwnUse: Math.round(1000 * (z0 - z1)),
  pvGenerated: Math.round(1000 * (z0 - z2)),
});

export function caseOf(kind, unit) {
  const draft = draftOf();
  draft.set(draft.building, building, { name: 'Case', address: '1 Lane', client: 'Client', storeys: 2 });
  draft.set(draft.building, site, { kind, region: '6', works: 'new', structure: 'concrete', floorArea: 12_000 });
  draft.set(draft.building, renewables, { solarPower: 'none', solarHeat: false });
  const review = startReview(draft, unit);
  const noteSolar = (typed) =>
    typed?.pvGenerated > 0 && draft.set(draft.building, renewables, { solarPower: 'surplus' });
  const evaluated = () => {
    finishReview(draft, review);
    return evaluate(draft.project, jpBels);
  };
  return {
    draft,
    set: (entries) => draft.set(review, { ...evaluation, ...declared }, entries),
    home(typed, envelope = { ua: 0.6, etaAc: 2.8 }) {
      const home = draft.add(dwellings);
      setEnvelope(draft, home, envelope);
      if (typed && kind === 'house') fillHouseEnergy(draft, typed);
      else if (typed) fillDwellingEnergy(draft, home, typed);
      noteSolar(typed);
      return home;
    },
    use(category, typed?, floorArea = 1000) {
      noteSolar(typed);
      return addUse(draft, { category, floorArea }, typed);
    },
    rating: () => leadingOf(new Facts(draft.project, jpBels.id)),
    evaluated,
    result(name) {
      const found = evaluated().results.find(({ id }) => id === `jp-bels-${name}`);
      return `${found.outcome}\n${wordsOf(found, si)}`;
    },
  };
}

export const inShort = ({ rates, stars, level, mark }) => [
  Object.values(rates),
  stars.plain,
  stars.highlighted,
  level?.isMet,
  mark?.name,
];
