import { sayIfDefined, sayRequired } from '../../base/messages.ts';
import { building, dwelling, dwellings } from '../../review/building.ts';
import type { Fields } from '../../review/fields.ts';
import type { Form, ListUse } from '../../review/scheme.ts';
import { mayBeMultifamily, mayBurnFuel } from './conditions.ts';
import * as fields from './fields.ts';
import { appliance, appliances, compartments, dwellingSize, renewable, renewables } from './lists.ts';
import {
  dormitoryBasis,
  envelope,
  mayHouseDormitory,
  printed,
  retrofitClaim,
  supply,
  usage,
} from './scopes/building-fields.ts';
import { renewableTerms } from './scopes/renewable-fields.ts';
import { schemeTexts as texts } from './texts.ts';

function form(name: string, members: Fields): Form {
  return {
    id: `phius-${name}`,
    title: sayRequired(texts, `form.${name}`),
    help: sayIfDefined(texts, `form.${name}.help`),
    fields: Object.values(members),
  };
}

const { dormitoryBeds, ...otherOccupancy } = fields.occupancy;
const { gridFactor, ...carriers } = fields.siteEnergy;
const { icfa, icfaOnBasis, envelopeArea, envelopeOnBasis, ...otherSizes } = fields.size;

export const FORMS: readonly Form[] = [
  form('scope', { tier: fields.setup.tier, use: fields.setup.use, ...fields.scope, ...usage, ...retrofitClaim }),
  form('size', { icfa, icfaOnBasis, envelopeArea, envelopeOnBasis, ...envelope, ...otherSizes }),
  form('occupancy', otherOccupancy),
  { ...form('dormitory', { dormitoryBeds, ...dormitoryBasis }), when: mayHouseDormitory },
  { ...form('results', fields.results), when: fields.hasOneModel },
  { ...form('siteEnergy', carriers), when: fields.hasOneModel },
  { ...form('supply', { gridFactor, ...supply }), when: fields.mayBeModelled },
  {
    ...form('targets', fields.targets),
    when: (facts) => Object.values(fields.targets).some((one) => facts.shows(one)),
  },
  { ...form('calculator', fields.calculator), when: fields.hasOwnTargets },
  form('airtightness', { storeys: building.storeys, ...fields.construction, ...fields.leakage, ...printed }),
  { ...form('compartments', compartments), when: mayBeMultifamily },
  form('combustion', fields.combustion),
];

export const LISTS: readonly ListUse[] = [
  { list: appliances, when: mayBurnFuel, fields: Object.values(appliance) },
  { list: renewables, when: fields.mayBeModelled, fields: Object.values({ ...renewable, ...renewableTerms }) },
  { list: dwellings, when: fields.mayBeResidential, fields: [...Object.values(dwelling), dwellingSize.icfa] },
];
