import { sum, toNumber } from '../../../../base/exact.ts';
import type { Param } from '../../../../base/messages.ts';
import { quantity } from '../../../../base/quantity.ts';
import { dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField, type NumberField } from '../../../../review/fields.ts';
import type { PagePart } from '../../../../review/scheme-document.ts';
import { describeCost } from '../describe.ts';
import { baseline, property, secondary, statements } from '../fields.ts';
import type { Rating } from '../rating.ts';
import { fact, facts as factList, filled, heading, NONE, note, typed } from './parts.ts';
import { reportTexts as texts } from './texts.ts';

/** A sum that lacks a dwelling is not shown. */
function secondaryEnergy(facts: Facts): PagePart[] {
  const homes = facts.thing ? [facts.thing] : facts.list(dwellings);
  const total = (field: NumberField): Param => {
    const values = homes.flatMap((home) => readField(home, field) ?? []);
    return values.length === homes.length ? quantity(toNumber(sum(...values)), field.unit) : NONE;
  };
  const rows = [
    [texts.say('secondary.design'), ...[secondary.electricity, secondary.gas, secondary.kerosene].map(total)],
    [texts.say('secondary.baseline'), ...Object.values(baseline).map(total)],
    [texts.say('secondary.solar'), total(secondary.solarSaving), '', ''],
    [texts.say('secondary.cogeneration'), total(secondary.cogenerationSaving), '', ''],
  ];
  const head = (['secondary', 'electricity', 'gas', 'kerosene'] as const).map((key) => texts.say(key));
  return [{ kind: 'table', head, rows }];
}

export function referencePart(facts: Facts, { unit, envelope, cost }: Rating): PagePart[] {
  const said = filled(facts, Object.values(statements));
  const isOneHome = unit === 'house' || unit === 'dwelling';
  return [
    heading(10, 'reference'),
    factList(3, [
      typed(facts, property.completedOn),
      typed(facts, property.renovatedOn),
      isOneHome && fact('cost', cost ? describeCost(cost) : texts.say('cost.none')),
    ]),
    ...(cost ? [note(texts.say(cost.isConfirmed ? 'cost.note' : 'cost.unverified', { standing: cost.standing }))] : []),
    ...(envelope ? secondaryEnergy(facts) : []),
    ...(said.length > 0 ? [note(texts.say('statements')), factList(1, said)] : []),
  ];
}
