import type { Message } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import type { Plane } from '../../physics/conduction/field.ts';
import type { RefinementCheck } from '../../physics/conduction/types.ts';
import type { JunctionAssessment } from '../../review/junctions/assess.ts';
import { readField, type NumberField } from '../../review/fields.ts';
import { outlineOf } from '../../review/junctions/boxes.ts';
import { junction } from '../../review/junctions/fields.ts';
import { junctionTexts } from '../../review/junctions/texts.ts';
import type { Thing } from '../../review/project.ts';
import { junctionChartTexts as texts } from './texts.ts';

export interface JunctionFigure {
  id: 'bridge' | 'bridge-inside' | 'frsi' | 'coldest' | 'coldest-opaque' | 'coupling' | 'flanking';
  label: Message;
  symbol?: string;
  ours?: Quantity;
  submitted?: Quantity;
}

/** Ours beside the submitted, for screen and page alike. A model that rules would not judge gives none of ours. */
export function figuresOf(thing: Thing, assessment: JunctionAssessment): JunctionFigure[] {
  const { dimensions, state } = assessment;
  const { bridge, coldest, coldestOpaque, coupling }: Partial<JunctionAssessment> =
    state === 'solved' ? assessment : {};
  const is2d = dimensions === 2;
  const [name, field] = is2d ? (['psi', junction.submittedPsi] as const) : (['chi', junction.submittedChi] as const);
  const as = ({ unit }: NumberField, digits: number, value?: number) =>
    value === undefined ? undefined : quantity(value, unit, digits);
  const both = (wanted: NumberField, digits: number, ours?: number) => ({
    ours: as(wanted, digits, ours),
    submitted: as(wanted, digits, readField(thing, wanted)),
  });
  const [digits, surface] = [dimensions + 1, junction.submittedSurfaceC];
  return [
    { id: 'bridge', label: junctionTexts.say(name), symbol: is2d ? 'ψ' : 'χ', ...both(field, digits, bridge?.outside) },
    { id: 'bridge-inside', label: junctionTexts.say(`${name}Inside`), ours: as(field, digits, bridge?.inside) },
    { id: 'frsi', label: junctionTexts.say('frsi'), symbol: 'fRsi', ...both(junction.submittedFrsi, 3, coldest?.frsi) },
    {
      id: 'coldest',
      label: junctionTexts.say('coldest'),
      symbol: 'θsi,min',
      ...both(surface, 1, coldest?.temperatureC),
    },
    { id: 'coldest-opaque', label: texts.say('coldestOpaque'), ours: as(surface, 1, coldestOpaque?.temperatureC) },
    { id: 'coupling', label: junctionTexts.say(`coupling${dimensions}`), ours: as(field, 4, coupling) },
    { id: 'flanking', label: junctionTexts.say('flanking'), ours: as(field, 4, bridge?.flanking) },
  ];
}

export function describeCheck(check: RefinementCheck): Message {
  if (check.outcome === 'too-many-cells') return texts.say('check.too-many-cells', { cells: check.cells });
  const change = quantity(100 * check.change, 'percent', 3);
  return texts.say(`check.${check.outcome}`, { cells: check.cells, finer: check.finerCells, change });
}

export function describePlane({ axis, atMm }: Plane): Message {
  return texts.say('plane', { axis: 'xyz'.charAt(axis), at: quantity(atMm, 'mm') });
}

export function redrawnWarning({ template, boxes, flanking }: JunctionAssessment): Message | undefined {
  if (!template?.sketch || template.isOutOfDate || !flanking.isStarted) return undefined;
  return outlineOf(boxes) === outlineOf(template.sketch.boxes) ? undefined : texts.say('redrawn');
}
