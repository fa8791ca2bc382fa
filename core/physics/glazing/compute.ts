import { quantity } from '../../base/quantity.ts';
import { sum } from '../assembly/numbers.ts';
import { actualChain, declaredChain, flowToRoom, sunlitChain } from './balance.ts';
import { BOUNDARY_SETS } from './boundary-sets.ts';
import { buildUpOf, hasOptics, opticsOf, withShades, type BuildUp } from './build-up.ts';
import { solarCase, ugCase } from './cases.ts';
import type { GlazingInput, GlazingStandard } from './input.ts';
import { methodNotes, shadeNotes } from './notes.ts';
import type { GlazingCase, GlazingNote, GlazingResult } from './result.ts';
import { step } from './say.ts';
import { shadesOf, type Season } from './shades.ts';

type Figures = Omit<GlazingResult, 'standard' | 'notes'> & { notes?: GlazingNote[] };
type Method = (input: GlazingInput, bare: BuildUp) => Figures;

function bySeason(caseOf: (season: Season) => GlazingCase): Figures {
  const [summer, winter] = [caseOf('summer'), caseOf('winter')];
  return { solarGain: { summer: summer.value, winter: winter.value }, cases: [summer, winter] };
}

const bri161: Method = (input, bare) => {
  const ug = input.catalogueUg ?? 1 / sum(declaredChain(bare, BOUNDARY_SETS['jis-r-3107']).resistances);
  const given = input.shades ?? [];
  const shades = { summer: shadesOf(given, 'summer', ug), winter: shadesOf(given, 'winter', ug) };
  const figures = bySeason((season) => {
    const set = BOUNDARY_SETS[`bri-161-${season}`];
    const [glazing, optics] = [withShades(bare, shades[season]), opticsOf(input, shades[season])];
    const found = solarCase(glazing, set, sunlitChain(glazing, set, optics), optics);
    const isFitted = shades[season].some(({ fitted }) => fitted !== undefined);
    return isFitted ? { ...found, steps: [step('fitUg', quantity(ug, 'W/m2K')), ...found.steps] } : found;
  });
  return { ...figures, notes: shadeNotes(input, [...shades.summer, ...shades.winter], ug) };
};

const jisR3106: Method = (input, bare) => {
  const thin = { ...bare, layers: bare.layers.map((layer) => ({ ...layer, resistance: 0 })) };
  return bySeason((season) => {
    const set = BOUNDARY_SETS[`jis-r-3106-${season}`];
    return solarCase(thin, set, actualChain(thin, set), opticsOf(input));
  });
};

const en410: Method = (input, bare) => {
  const set = BOUNDARY_SETS['en-410'];
  const found = solarCase(bare, set, declaredChain(bare, set), opticsOf(input));
  return { g: found.value, cases: [found] };
};

function declaredUg(id: 'jis-r-3107' | 'en-673'): Method {
  return (_, bare) => {
    const found = ugCase(bare, BOUNDARY_SETS[id], declaredChain(bare, BOUNDARY_SETS[id]));
    return { ug: found.value, cases: [found] };
  };
}

const nfrc: Method = (input, bare) => {
  const night = ugCase(bare, BOUNDARY_SETS['nfrc-100'], actualChain(bare, BOUNDARY_SETS['nfrc-100']));
  if (!hasOptics(input)) return { ug: night.value, cases: [night] };
  const [set, optics] = [BOUNDARY_SETS['nfrc-200'], opticsOf(input)];
  const lit = sunlitChain(bare, set, optics);
  const inward = (flowToRoom(lit, set) - flowToRoom(actualChain(bare, set), set)) / set.sunWM2;
  const day = solarCase(bare, set, lit, optics, inward);
  return { ug: night.value, g: day.value, cases: [night, day] };
};

const METHODS: Record<GlazingStandard, Method> = {
  'bri-161': bri161,
  'jis-r-3106': jisR3106,
  'jis-r-3107': declaredUg('jis-r-3107'),
  'en-410': en410,
  'en-673': declaredUg('en-673'),
  nfrc,
};

/** Takes what `glazingInput` lets through. Throws a `Refusal` with the path of what cannot be calculated. */
export function computeGlazing(input: GlazingInput): GlazingResult {
  const { notes = [], ...figures } = METHODS[input.standard](input, buildUpOf(input));
  return { standard: input.standard, ...figures, notes: [...notes, ...methodNotes(input, figures.cases)] };
}
