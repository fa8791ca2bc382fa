import type { Param } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, type Fields, type ValueOf } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Derived, Form, Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { zoneNumber } from '../method/climate-zones.ts';
import { climate, mayBeInZones } from '../site-facts.ts';
import { schemeTexts } from '../texts.ts';
import * as method from './conversions.method.ts';
import { conversionTexts as texts } from './conversions.texts.ts';

type Key = Parameters<typeof texts.say>[0];

const rating = field.number('none', { above: 0 });
const mayBeCold = mayBeInZones(method.COLDEST_HSPF_ZONE + 1, Infinity);

export const given = defineFields(texts, REVIEW, {
  heavySurfaces: field.number('none', { min: 0, max: method.MOST_HEAVY_SURFACES }),
  blindPosition: field.choice(method.BLIND_POSITIONS),
  blindClosed: field.number('none', { min: 0, max: 1 }),
  eer: rating,
  seer: rating,
  ieer: rating,
  eer100: rating,
  eer75: rating,
  eer50: rating,
  eer25: rating,
  litresPerKwh: rating,
  hspf: rating,
  deratedCop: field.number('none', { above: 0, sourced: true, when: mayBeCold }),
  boilerFactor: field.number('none', { above: 0, max: 1 }),
  waterHeater: field.choice(method.WATER_HEATERS),
  uef: rating,
  tankVolume: field.number('gal', { above: 0 }),
  standbyLoss: field.number('delta-F', { min: 0 }),
  storedTemperature: field.number('fahrenheit', { min: method.TANK_ROOM_F, max: 212 }),
});

/** A figure that waits for all of its inputs. */
function from<Wanted extends Fields>(
  key: Key,
  wanted: Wanted,
  work: (values: { [Name in keyof Wanted]: ValueOf<Wanted[Name]> }, facts: Facts) => Param | undefined,
): Derived {
  return {
    label: texts.say(key),
    value(facts) {
      const values = Trace.quiet(facts).needAll(wanted);
      return values && work(values, facts);
    },
  };
}

function form(name: Key, fields: Fields, derived: Derived[]): Form {
  return { id: `phius-convert-${name}`, title: texts.say(name), fields: Object.values(fields), derived };
}

const ratio = (value: number) => quantity(value, 'none');
const ratioOr = (value: number | undefined, otherwise: Param) => (value === undefined ? otherwise : ratio(value));
const eerTooHigh = texts.say('cooling.eerTooHigh', { limit: quantity(method.HIGHEST_CONVERTIBLE_EER, 'none', 2) });

const { heavySurfaces, blindPosition, blindClosed, eer, seer, ieer, eer100, eer75, eer50, eer25 } = given;
const { litresPerKwh, hspf, deratedCop, boilerFactor, waterHeater, uef, tankVolume, standbyLoss } = given;
const partLoads = { eer100, eer75, eer50, eer25 };
const tank = { tankVolume, standbyLoss, storedTemperature: given.storedTemperature };

function commercialCop(facts: Facts): Param | undefined {
  const eers = Trace.quiet(facts).needAll(partLoads);
  const integrated = facts.get(ieer) ?? (eers && method.ieerOf(eers));
  return integrated === undefined ? undefined : ratio(method.copOfRating(integrated));
}

function heatingCop(facts: Facts): Param | undefined {
  const derated = facts.shows(deratedCop) ? facts.get(deratedCop) : undefined;
  if (derated !== undefined) return ratio(derated);
  const [rated, zone] = [facts.get(hspf), facts.get(climate.climateZone)];
  if (rated === undefined) return undefined;
  if (zone === undefined) return texts.say('heating.needsZone');
  return zoneNumber(zone) > method.COLDEST_HSPF_ZONE ? texts.say('heating.derate') : ratio(method.copOfRating(rated));
}

const ENVELOPE_FORMS = [
  form('mass', { heavySurfaces }, [
    from('mass.result', { heavySurfaces }, (of) =>
      quantity(method.heatCapacityBtuPerFt2F(of.heavySurfaces), 'Btu/ft2/F'),
    ),
  ]),
  form('blind', { blindPosition, blindClosed }, [
    from('blind.result', { blindPosition, blindClosed }, (of) =>
      ratio(method.effectiveBlindFactor(of.blindPosition, of.blindClosed)),
    ),
  ]),
];

const EQUIPMENT_FORMS = [
  form('cooling', { eer, seer }, [
    from('cooling.seer', { eer }, (of, facts) =>
      facts.get(seer) === undefined ? ratioOr(method.seerOfEer(of.eer), eerTooHigh) : undefined,
    ),
    from('cooling.cop', { eer }, (of, facts) => {
      const seasonal = facts.get(seer) ?? method.seerOfEer(of.eer);
      return seasonal === undefined ? undefined : ratio(method.coolingCop(seasonal, of.eer));
    }),
  ]),
  form('commercial', { ieer, ...partLoads }, [
    from('commercial.ieer', partLoads, (eers) => ratio(method.ieerOf(eers))),
    { label: texts.say('commercial.cop'), value: commercialCop },
  ]),
  form('dehumidifier', { litresPerKwh }, [
    from('dehumidifier.cop', { litresPerKwh }, (of) => ratio(method.dehumidifierCop(of.litresPerKwh))),
  ]),
  form('heating', { hspf, deratedCop }, [{ label: texts.say('heating.cop'), value: heatingCop }]),
  form('boiler', { boilerFactor }, [
    from('boiler.efficiency', { boilerFactor }, (of) => ratio(method.boilerEfficiency(of.boilerFactor))),
    from('performanceRatio', { boilerFactor }, (of) => ratio(1 / method.boilerEfficiency(of.boilerFactor))),
  ]),
  form('waterHeater', { waterHeater, uef }, [
    from('waterHeater.factor', { waterHeater, uef }, (of) =>
      ratioOr(method.energyFactorOf(of.waterHeater, of.uef), texts.say('waterHeater.tooLow')),
    ),
  ]),
  {
    ...form('tank', tank, [
      from('tank.specific', { tankVolume, standbyLoss }, (of) =>
        quantity(method.tankLossBtuPerHF(of.tankVolume, of.standbyLoss), 'Btu/h/F'),
      ),
      from('tank.total', tank, (of) => {
        const specific = method.tankLossBtuPerHF(of.tankVolume, of.standbyLoss);
        return quantity(method.tankLossBtuPerH(specific, of.storedTemperature), 'Btu/h');
      }),
    ]),
    help: texts.say('tank.help'),
  },
];

const worksheet = (name: 'envelope' | 'equipment', parts: readonly Form[]): Worksheet => ({
  id: `phius-convert-${name}`,
  screen: 'calculations',
  group: schemeTexts.say('group.calculators'),
  title: texts.say(name),
  help: texts.say('help'),
  parts,
  ruleIds: [],
});

export const CONVERSION_WORKSHEETS = [worksheet('envelope', ENVELOPE_FORMS), worksheet('equipment', EQUIPMENT_FORMS)];
