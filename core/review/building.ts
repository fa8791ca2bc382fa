import { defineTexts } from '../base/messages.ts';
import { defineFields, field } from './fields.ts';
import { defineList } from './lists.ts';
import { BUILDING } from './project.ts';

export const commonTexts = defineTexts('common', {
  'building.name': 'Project name',
  'building.reference': 'Project number',
  'building.address': 'Address',
  'building.client': 'Applicant',
  'building.storeys': 'Storeys above ground',
  'list.dwelling': 'Dwellings',
  'list.dwelling.one': 'Dwelling',
  'list.dwelling.add': 'Add dwelling',
  'dwelling.name': 'Name',
  'dwelling.storey': 'Storey',
  'dwelling.bedrooms': 'Bedrooms',
  'dwelling.bedrooms.help': 'A studio has none.',
});

/** Facts that mean the same under every scheme. One that a scheme defines its own way belongs to that scheme. */
export const building = defineFields(commonTexts, BUILDING, {
  name: field.text(),
  reference: field.text(),
  address: field.text({ multiline: true }),
  client: field.text(),
  storeys: field.number('count', { integer: true, min: 1, max: 200 }),
});

export const dwelling = defineFields(commonTexts, 'dwelling', {
  name: field.text({ pastedAs: { headings: ['住戸番号', '住戸名', '部屋番号', '号室'] } }),
  storey: field.text(),
  bedrooms: field.number('count', { integer: true, min: 0, max: 99 }),
});

export const dwellings = defineList(commonTexts, {
  kind: 'dwelling',
  parent: BUILDING,
  fields: dwelling,
  name: dwelling.name,
});

/** Shown for every project. */
export const IDENTITY_FIELDS = [building.name, building.reference, building.address, building.client];
/** A certificate that does not say which building it is for certifies nothing. */
export const CERTIFICATE_FIELDS = [building.name, building.address];
