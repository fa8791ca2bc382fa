import { meets, quantity } from '../../../base/quantity.ts';
import type { Foundation } from '../../../review/energy-models/model/index.ts';
import { takeOff } from '../../../review/energy-models/take-off/index.ts';
import { query, type Audit } from './audit.ts';
import { caseTexts as texts } from './case.texts.ts';
import { sum } from './parts.ts';
import { inEach, inItem, inList, together } from './places.ts';
import { auditTexts } from './texts.ts';

const MOST_INTERFACES = 3;
const AREA_TOLERANCE_PERCENT = 5;
/** A surface against the ground that is within this of level is floor; the rest is basement wall. */
const FLOOR_WITHIN_DEG = 45;

/** Over an unheated space, the envelope's floor is that space's ceiling. */
function floorOf({ kind, areaM2, ceilingAreaM2 }: Foundation): number | undefined {
  return kind === 'unheated-basement' || kind === 'crawl-space' ? (ceilingAreaM2 ?? areaM2) : areaM2;
}

function checkArea(audit: Audit, interfaces: readonly Foundation[], floorM2: number): void {
  const places = interfaces.map((one) => inItem('foundations', one, 'areaM2', 'ceilingAreaM2'));
  const areas = interfaces.flatMap((one, index) => audit.need('foundationArea', floorOf(one), places[index]) ?? []);
  if (areas.length < interfaces.length) return;
  const [entered, area] = [quantity(sum(areas), 'm2'), quantity(floorM2, 'm2')];
  audit.ownReading(texts.say('foundation.reading', { tolerance: quantity(AREA_TOLERANCE_PERCENT, 'percent', 0) }));
  if (meets(Math.abs(entered.value - floorM2), '<=', (floorM2 * AREA_TOLERANCE_PERCENT) / 100)) {
    audit.remark(texts.say('foundation.matches', { entered, area }));
  } else if (entered.value < floorM2 && interfaces.some(({ kind }) => kind === 'heated-basement')) {
    audit.lack(texts.say('foundation.basement'));
  } else {
    audit.raise(query('area', { area }), together({ inputs: [] }, ...places), entered);
  }
}

export function checkFoundations(audit: Audit): void {
  const toGround = takeOff(audit.model).surfaces.filter(({ boundary }) => boundary === 'ground');
  if (toGround.length === 0) {
    audit.doesNotApply(texts.say('foundation.noGround'));
    return;
  }
  const interfaces = audit.model.foundations.filter(({ kind }) => kind !== 'none');
  if (interfaces.length === 0) {
    const area = quantity(sum(toGround.map(({ areaM2 }) => areaM2)), 'm2');
    const place = together(inList('foundations'), inEach('foundations', audit.model.foundations));
    audit.raise(query('none', { area }), place, auditTexts.say('notEntered'));
    return;
  }
  if (interfaces.length > MOST_INTERFACES) {
    const place = together(inList('foundations'), inEach('foundations', interfaces));
    audit.raise(query('many', { limit: MOST_INTERFACES }), place, interfaces.length);
  }
  const floors = toGround.filter(({ tiltDeg }) => tiltDeg > 180 - FLOOR_WITHIN_DEG);
  checkArea(audit, interfaces, sum(floors.map(({ areaM2 }) => areaM2)));
}
