import type { Facts } from '../../../review/facts.ts';
import { systems } from '../site-facts.ts';

export const mayNeedPvReadiness = (facts: Facts) => facts.get(systems.photovoltaics) !== true;
