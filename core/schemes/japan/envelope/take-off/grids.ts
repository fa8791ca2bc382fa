import { toNumber, type Exact } from '../../../../base/exact.ts';
import type { Message } from '../../../../base/messages.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Unit } from '../../../../base/units.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Derived, ListUse } from '../../../../review/scheme.ts';
import { feedGrid } from '../../../../review/window-feeds/fields.ts';
import { site } from '../../common/fields.ts';
import { envelopes } from '../fields.ts';
import type { Season } from '../method/exposure.ts';
import { hasLegacyEdge } from '../rules.ts';
import { envelopeTexts as texts } from '../texts.ts';
import { bridge, bridges, part, parts, slabEdge as edge, slabEdges } from './fields.ts';
import { computedWindow, hasSidelights, hasType, isDouble, opening, openings } from './opening.fields.ts';
import { takeOffAt, type WorkedRow } from './read.ts';

type Pick = (row: WorkedRow, facts: Facts) => Exact | undefined;

function column(label: Message, unit: Unit, digits: number, pick: Pick): Derived {
  return {
    label,
    unit,
    value(facts) {
      const row = takeOffAt(facts)?.rows.get(facts.thing?.id ?? '');
      const figure = row && facts.get(part.kind) !== 'slab' ? pick(row, facts) : undefined;
      return figure && quantity(toNumber(figure), unit, digits);
    },
  };
}

const seasonal = (name: 'gain' | 'f', digits: number) =>
  (['cooling', 'heating'] as const).map((season: Season) =>
    column(texts.say(`column.${name}.${season}`), 'none', digits, (row, facts) =>
      season === 'heating' && facts.get(site.region) === '8' ? undefined : row[name]?.[season],
    ),
  );

const u = column(texts.say('column.u'), 'W/m2K', 3, ({ transmittance }) => transmittance);
const psi = column(texts.say('column.psi'), 'W/mK', 3, ({ transmittance }) => transmittance);
const eta = column(texts.say('column.eta'), 'none', 3, ({ etaD }) => etaD);
const loss = column(texts.say('column.loss'), 'W/K', 2, (row) => row.loss);
const gains = seasonal('gain', 3);

/** In the envelope that `facts` is at, or else in any. */
function openingsAt(facts: Facts): Facts[] {
  const here = facts.holder(envelopes.kind);
  const rows = (here ? [here] : facts.list(envelopes)).flatMap((one) => facts.at(one).list(openings));
  return rows.map((row) => facts.at(row));
}

const hasOpening = (facts: Facts, ...kinds: ((row: Facts) => boolean)[]): boolean =>
  openingsAt(facts).some((row) => kinds.some((is) => is(row)));

const { name, kind, facing, area, attachment, type, adjacent, absorptance, shadeCooling, shadeHeating } = opening;

export const TAKE_OFF_GRIDS: readonly ListUse[] = [
  { list: parts, fields: Object.values(part), derived: [u, loss, ...gains], carried: [part.kind] },
  {
    list: openings,
    fields: [name, kind, facing, area, opening.u, opening.eta, attachment, type, adjacent, absorptance],
    derived: [u, eta, loss],
  },
  feedGrid({
    list: openings,
    help: texts.say('grid.computed.help'),
    rowsOf: openingsAt,
    feed: computedWindow,
    typed: [opening.u, opening.eta],
    derived: [u, eta],
  }),
  {
    list: openings,
    title: texts.say('grid.composite'),
    help: texts.say('grid.composite.help'),
    when: (facts) => hasOpening(facts, hasType, hasSidelights),
    isPrinted: (facts) => hasOpening(facts, isDouble, hasSidelights),
    fields: [name, opening.inner, opening.innerArea, opening.glazedArea, opening.glazedU],
  },
  {
    list: openings,
    title: texts.say('grid.shading'),
    help: texts.say('grid.shading.help'),
    fields: [
      name,
      opening.shading,
      opening.y1,
      opening.y2,
      opening.projection,
      opening.panes,
      shadeCooling,
      shadeHeating,
    ],
    derived: [...seasonal('f', 3), ...gains],
  },
  {
    list: bridges,
    fields: Object.values(bridge),
    derived: [loss, ...gains],
  },
  {
    list: slabEdges,
    fields: [edge.name, edge.length, edge.psi, edge.adjacent, edge.method, edge.depth],
    derived: [psi, loss],
  },
  {
    list: slabEdges,
    title: texts.say('grid.legacy'),
    help: texts.say('grid.legacy.help'),
    when: hasLegacyEdge,
    fields: [edge.name, edge.r1, edge.r2, edge.r3, edge.r4, edge.h1, edge.h2, edge.w1, edge.w2, edge.w3],
  },
];
