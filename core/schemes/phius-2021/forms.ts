import { sayIfDefined, sayRequired } from '../../base/messages.ts';
import { building, dwelling, dwellings } from '../../review/building.ts';
import type { Fields } from '../../review/fields.ts';
import type { Form, ListUse } from '../../review/scheme.ts';
import { mayBeMultifamily, mayBurnFuel } from './conditions.ts';
import * as fields from './fields.ts';
import { appliance, appliances, compartments, dwellingSize, renewable, renewables } from './lists.ts';
import { schemeTexts as texts } from './texts.ts';

function form(name: string, members: Fields): Form {
  return {
    id: `phius-${name}`,
    title: sayRequired(texts, `form.${name}`),
    help: sayIfDefined(texts, `form.${name}.help`),
    fields: Object.values(members),
  };
}

export const FORMS: readonly Form[] = [
  form('scope', { tier: fields.setup.tier, use: fields.setup.use, ...fields.scope }),
  form('size', fields.size),
  form('occupancy', fields.occupancy),
  form('results', fields.results),
  form('siteEnergy', fields.siteEnergy),
  form('targets', fields.targets),
  form('calculator', fields.calculator),
  form('airtightness', { storeys: building.storeys, ...fields.construction, ...fields.leakage }),
  { ...form('compartments', compartments), when: mayBeMultifamily },
  form('combustion', fields.combustion),
];

export const LISTS: readonly ListUse[] = [
  { list: appliances, when: mayBurnFuel, fields: Object.values(appliance) },
  { list: renewables, fields: Object.values(renewable) },
  { list: dwellings, when: fields.mayBeResidential, fields: [...Object.values(dwelling), dwellingSize.icfa] },
];
