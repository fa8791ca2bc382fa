import { meets } from '../../../../../base/quantity.ts';
import { field } from '../../../../../review/fields.ts';
import { mayBeResidential } from '../../../fields.ts';
import { energyStar, mayBeOnTrack } from '../../programme.ts';
import { all, either, is, mayBe, not, type Condition } from '../conditions.ts';
import { blanks, namedList } from '../declare.ts';
import { unitPlans } from '../design/scope.ts';
import { LARGEST_COOLING_KBTUH, LARGEST_FURNACE_KBTUH } from '../design/sizing.ts';
import { blank, data, under } from '../lines.ts';

// Which of sections 2 to 5 a system has to go through.

export const testedSystems = namedList('phius-hvac-system');
const { kind } = testedSystems;

const { systemKind } = blanks(kind, {
  systemKind: field.choice(['split', 'packaged', 'mini-split', 'multi-split', 'furnace', 'fan-coil', 'other']),
});
const mayBeRated = mayBe(systemKind, 'split', 'packaged', 'furnace');
const mayNeedFanTest = mayBe(systemKind, 'split', 'packaged', 'furnace', 'multi-split');
const mayBeDirect = mayBe(systemKind, 'split', 'packaged', 'furnace', 'multi-split', 'mini-split');

const { supplyDucts, ratedCapacity, graded } = blanks(kind, {
  supplyDucts: field.choice(['none', 'short', 'long'], { when: mayBeDirect }),
  ratedCapacity: field.number('kBtu/h', { above: 0, when: mayBeRated }),
  graded: field.yesNo({ when: all(mayNeedFanTest, mayBeOnTrack('a')) }),
});

export const mayBeDucted = all(mayBeDirect, mayBe(supplyDucts, 'short', 'long'));

const isGraded = all(is(energyStar.track, 'a'), is(graded, true));

/** A multi-split stays in whatever the size of its outdoor unit. */
const isLarge: Condition = (facts) => {
  const type = facts.get(systemKind);
  if (type === undefined || !mayBeRated(facts)) return false;
  return meets(facts.get(ratedCapacity) ?? 0, '>', type === 'furnace' ? LARGEST_FURNACE_KBTUH : LARGEST_COOLING_KBTUH);
};

const mayBeInScope = not(either(isGraded, isLarge));
const mayNeedAirflow = all(mayNeedFanTest, mayBeDucted, mayBeInScope);

export const system = {
  systemKind,
  supplyDucts,
  ratedCapacity,
  graded,
  ...blanks(kind, {
    plan: field.reference(() => unitPlans, { when: all(mayBeDucted, mayBeResidential, mayBeOnTrack('b')) }),
    roomsInstead: field.yesNo({ when: all(is(supplyDucts, 'short'), mayNeedAirflow) }),
  }),
};

export const usesRoomsInstead = is(system.roomsInstead, true);
export const mayNeedCharge = all(mayBe(systemKind, 'split'), mayBeInScope);
export const mayNeedFanFlow = all(mayNeedAirflow, not(usesRoomsInstead));
export const mayBlowAir = not(is(systemKind, 'other'));

export const SYSTEM_LINES = under(
  '1.6',
  blank(systemKind),
  data('systemSize', [supplyDucts, ratedCapacity], { optionalFields: [system.plan], when: mayBeDirect }),
  blank(graded),
  blank(system.roomsInstead),
);
