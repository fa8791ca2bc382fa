import { quantity } from '../../../base/quantity.ts';
import type { NumberField } from '../../fields.ts';
import { OUTDOOR_RS, STILL_AIR_RS } from '../conditions.ts';
import { junction } from '../fields.ts';
import { junctionTexts as texts } from '../texts.ts';
import { AIR_MM, beyondOf, boxOf, flankOf, INDOOR, insulationOf, materialOf, wallBoxes, type Span } from './parts.ts';
import { atMost } from './slabs.ts';
import type { Template } from './template.ts';

const { frameU, frameWidthMm, frameDepthMm, glazingU, setBackMm, overlapMm } = junction;
const { fixingWidthMm, fixingHeightMm, fixingDepthMm, fixingConductivity } = junction;

const GLAZING_MM = 30;
const GLAZING_LENGTH_MM = 1000;

/** The λ that gives a solid panel of this thickness this U-value. */
function panelConductivity(u: number, thicknessMm: number, rse: number): number {
  return Number((thicknessMm / 1000 / (1 / u - STILL_AIR_RS.horizontal - rse)).toPrecision(6));
}

/** A jamb in plan. The wall ends at y = 0, and the window lies below. */
export const windowJamb: Template = {
  view: 'plan',
  fields: [junction.wall, frameU, frameWidthMm, frameDepthMm, glazingU, setBackMm, overlapMm, junction.legMm],
  starts: { frameU: 1, frameWidthMm: 110, frameDepthMm: 90, glazingU: 0.6, setBackMm: 100, overlapMm: 0 },
  note: texts.say('template.window.note'),
  draw(inputs) {
    const wall = inputs.element(junction.wall);
    const own = inputs.need({ frameU, frameWidthMm, frameDepthMm, glazingU, setBackMm, overlapMm });
    if (!wall || !own) return undefined;
    const roomMm = wall.thicknessMm - own.frameDepthMm;
    if (inputs.refusesIf(roomMm < 0, frameDepthMm, atMost(wall.thicknessMm))) return undefined;
    if (inputs.refusesIf(own.setBackMm > roomMm, setBackMm, atMost(roomMm))) return undefined;
    if (inputs.refusesIf(own.overlapMm > own.frameWidthMm, overlapMm, texts.say('template.overFrame')))
      return undefined;

    const leg = inputs.legMm([wall.thicknessMm]);
    const left = -wall.thicknessMm;
    const front = left + own.setBackMm;
    const middle = front + own.frameDepthMm / 2;
    const end = -own.frameWidthMm - GLAZING_LENGTH_MM;
    const rse = wall.beyond === 'unheated' ? STILL_AIR_RS.horizontal : OUTDOOR_RS;
    // Beside a cold room two still surfaces alone would resist more than such a part does.
    const mostU = 1 / (STILL_AIR_RS.horizontal + rse);
    const isTooOpen = (wanted: NumberField, u: number) =>
      inputs.refusesIf(
        u >= mostU,
        wanted,
        texts.say('template.atMost', { most: quantity(Math.floor(10 * mostU) / 10, 'W/m2K', 1) }),
      );
    if (isTooOpen(frameU, own.frameU) || isTooOpen(glazingU, own.glazingU)) return undefined;
    const part = (key: 'part.frame' | 'part.glazing', u: number, thicknessMm: number, along: Span) => {
      const filling = {
        fill: 'window',
        title: texts.say(key),
        conductivity: panelConductivity(u, thicknessMm, rse),
      } as const;
      return boxOf(filling, [middle - thicknessMm / 2, middle + thicknessMm / 2], along);
    };
    const insulation = wall.slices.findLast(({ isInsulation }) => isInsulation);
    const isCovered = insulation && own.overlapMm > 0 && own.setBackMm > 0;
    const across = (lengthMm: number) => ({ lengthMm, innerLengthMm: lengthMm });
    return {
      boxes: [
        boxOf(wall.beyond === 'unheated' ? beyondOf(wall) : { fill: 'outdoor' }, [left - AIR_MM, middle], [end, 0]),
        boxOf(beyondOf(wall), [left - AIR_MM, left], [0, leg]),
        boxOf(INDOOR, [middle, AIR_MM], [end, leg]),
        ...wallBoxes(wall, [0, leg]),
        part('part.frame', own.frameU, own.frameDepthMm, [-own.frameWidthMm, 0]),
        part('part.glazing', own.glazingU, GLAZING_MM, [end, -own.frameWidthMm]),
        ...(isCovered ? [boxOf(materialOf(insulation), [left, front], [-own.overlapMm, 0])] : []),
      ],
      flanks: [
        flankOf(wall, across(leg)),
        { title: texts.say('part.frame'), u: own.frameU, ...across(own.frameWidthMm) },
        { title: texts.say('part.glazing'), u: own.glazingU, ...across(GLAZING_LENGTH_MM) },
      ],
    };
  },
};

export const pointFixing: Template = {
  view: 'three-d',
  fields: [junction.wall, fixingWidthMm, fixingHeightMm, fixingDepthMm, fixingConductivity, junction.legMm],
  starts: { fixingWidthMm: 10, fixingHeightMm: 10, fixingConductivity: 50 },
  draw(inputs) {
    const wall = inputs.element(junction.wall);
    const own = inputs.need({ width: fixingWidthMm, height: fixingHeightMm, conductivity: fixingConductivity });
    if (!wall || !own) return undefined;
    const left = -wall.thicknessMm;
    const depthMm = inputs.optional(fixingDepthMm) ?? wall.thicknessMm - insulationOf(wall.slices)[0];
    if (inputs.refusesIf(depthMm > wall.thicknessMm, fixingDepthMm, atMost(wall.thicknessMm))) return undefined;
    const leg = inputs.legMm([wall.thicknessMm], 1000);
    const around = (marginMm: number) =>
      [own.width, own.height].map((sizeMm): Span => [-sizeMm / 2 - marginMm, sizeMm / 2 + marginMm]);
    const filling = { fill: 'material', title: texts.say('part.fixing'), conductivity: own.conductivity } as const;
    const areaM2 = ((own.width + 2 * leg) * (own.height + 2 * leg)) / 1e6;
    return {
      boxes: [
        boxOf(beyondOf(wall), [left - AIR_MM, left], ...around(leg)),
        boxOf(INDOOR, [0, AIR_MM], ...around(leg)),
        ...wallBoxes(wall, ...around(leg)),
        boxOf(filling, [left, left + depthMm], ...around(0)),
      ],
      flanks: [flankOf(wall, { areaM2, innerAreaM2: areaM2 })],
    };
  },
};
