import { quantity } from '../../../base/quantity.ts';
import { groundOf } from '../../../physics/assembly/ground.ts';
import { sum } from '../../../physics/assembly/numbers.ts';
import type { Element } from '../elements.ts';
import { junction } from '../fields.ts';
import { junctionTexts as texts } from '../texts.ts';
import { AIR_MM, beyondOf, boxOf, cornerBoxes, flankOf, INDOOR, insulationOf, wallBoxes, type Span } from './parts.ts';
import type { Inputs, Sketch, Template } from './template.ts';

const { slabMm, slabConductivity, projectionMm, breakMm, floorWidthM, soilConductivity } = junction;
const CONCRETE_SLAB = { slabMm: 200, slabConductivity: 2.3 };
const LEAST_BEARING_MM = 100;

export const atMost = (mostMm: number) => texts.say('template.atMost', { most: quantity(mostMm, 'mm') });

/** A wall with a slab, whose top is at y = 0, that reaches from the room to `endMm`. */
function slabInWall(inputs: Inputs, wall: Element, slab: typeof CONCRETE_SLAB, endMm: number): Sketch {
  const leg = inputs.legMm([wall.thicknessMm, slab.slabMm]);
  const height: Span = [-slab.slabMm - leg, leg];
  const concrete = { fill: 'material', title: texts.say('part.slab'), conductivity: slab.slabConductivity } as const;
  return {
    boxes: [
      boxOf(beyondOf(wall), [Math.min(endMm, -wall.thicknessMm) - AIR_MM, -wall.thicknessMm], height),
      boxOf(INDOOR, [0, leg], height),
      ...wallBoxes(wall, height),
      boxOf(concrete, [endMm, leg], [-slab.slabMm, 0]),
    ],
    flanks: [flankOf(wall, { lengthMm: 2 * leg + slab.slabMm, innerLengthMm: 2 * leg })],
  };
}

export const intermediateFloor: Template = {
  view: 'section',
  fields: [junction.wall, slabMm, slabConductivity, junction.bearingMm, junction.legMm],
  starts: CONCRETE_SLAB,
  draw(inputs) {
    const [wall, slab] = [inputs.element(junction.wall), inputs.need({ slabMm, slabConductivity })];
    if (!wall || !slab) return undefined;
    // In a wall whose masonry is its insulation, a slab that stopped short of it would rest on nothing.
    const [innerMm] = insulationOf(wall.slices);
    const bearing =
      innerMm < LEAST_BEARING_MM
        ? inputs.need({ mm: junction.bearingMm })?.mm
        : (inputs.optional(junction.bearingMm) ?? innerMm);
    if (bearing === undefined) return undefined;
    if (inputs.refusesIf(bearing > wall.thicknessMm, junction.bearingMm, atMost(wall.thicknessMm))) return undefined;
    return slabInWall(inputs, wall, slab, -bearing);
  },
};

export const balcony: Template = {
  view: 'section',
  fields: [junction.wall, slabMm, slabConductivity, projectionMm, breakMm, junction.breakConductivity, junction.legMm],
  starts: { ...CONCRETE_SLAB, projectionMm: 1500, breakMm: 0 },
  draw(inputs) {
    const wall = inputs.element(junction.wall);
    const sizes = inputs.need({ slabMm, slabConductivity, projectionMm, breakMm });
    const material = sizes?.breakMm ? inputs.need({ conductivity: junction.breakConductivity }) : undefined;
    if (!wall || !sizes || (sizes.breakMm > 0 && !material)) return undefined;
    const sketch = slabInWall(inputs, wall, sizes, -wall.thicknessMm - sizes.projectionMm);
    if (!material) return sketch;
    const [innerMm] = insulationOf(wall.slices);
    const roomMm = wall.thicknessMm + sizes.projectionMm - innerMm;
    if (inputs.refusesIf(sizes.breakMm > roomMm, breakMm, atMost(roomMm))) return undefined;
    const filling = { fill: 'material', title: texts.say('part.break'), ...material } as const;
    const thermalBreak = boxOf(filling, [-innerMm - sizes.breakMm, -innerMm], [-sizes.slabMm, 0]);
    return { ...sketch, boxes: [...sketch.boxes, thermalBreak] };
  },
};

/** The ground is level with the floor's underside. Soil reaches 0.5 B′ inwards and 2.5 B′ outwards and down. */
export const floorSlab: Template = {
  view: 'section',
  fields: [junction.wall, junction.floor, floorWidthM, soilConductivity, junction.legMm],
  starts: { floorWidthM: 8, soilConductivity: 2 },
  note: texts.say('template.floor-slab.note'),
  draw(inputs) {
    const [wall, floor] = [inputs.element(junction.wall), inputs.element(junction.floor, 'soil')];
    const site = inputs.need({ floorWidthM, soilConductivity });
    if (!wall || !floor || !site) return undefined;
    const [left, bottom] = [-wall.thicknessMm, -floor.thicknessMm];
    const [halfMm, farMm] = [500 * site.floorWidthM, 2500 * site.floorWidthM];
    const right = left + halfMm;
    if (inputs.refusesIf(right <= 0, floorWidthM, texts.say('template.tooNarrow'))) return undefined;
    const leg = inputs.legMm([wall.thicknessMm]);
    const { floorU } = groundOf({
      areaM2: site.floorWidthM,
      perimeterM: 2,
      wallThicknessMm: wall.thicknessMm,
      soilConductivity: site.soilConductivity,
      floorResistance: sum(floor.slices.map(({ thicknessMm, conductivity }) => thicknessMm / 1000 / conductivity)),
    });
    const soil = { fill: 'soil', title: texts.say('part.soil'), conductivity: site.soilConductivity } as const;
    const ownAir = wall.beyond === 'outdoor' ? [] : [boxOf(beyondOf(wall), [left - 1, left], [bottom, leg])];
    const title = texts.say('part.floor');
    return {
      boxes: [
        boxOf({ fill: 'outdoor' }, [left - farMm, left], [bottom, leg]),
        ...ownAir,
        boxOf(INDOOR, [0, right], [0, leg]),
        boxOf(soil, [left - farMm, right], [bottom - farMm, bottom]),
        ...cornerBoxes(wall.slices, floor.slices, [leg, right]),
      ],
      flanks: [
        flankOf(wall, { lengthMm: leg - bottom, innerLengthMm: leg }),
        { title, u: Number(floorU.toPrecision(5)), lengthMm: halfMm, innerLengthMm: right },
      ],
    };
  },
};
