import { exact } from '../../../../base/exact.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { Trace } from '../../../../review/trace.ts';
import { ENVELOPE_LIMITS, needEntry } from '../limits.ts';
import { NO_SUN } from '../method/indices.ts';
import { CLIFF_PSI, legacyPsi, RAISED_PSI, sunkenPsi } from '../method/slab-edge.ts';
import { envelopeTexts as texts } from '../texts.ts';
import { slabEdge as edge } from './fields.ts';
import { needExposure, type Row } from './row.ts';

function needLegacyPsi(trace: Trace): number | undefined {
  trace.note('warning', texts.say('note.legacy'));
  trace.note('second-hand', texts.say('note.legacyBounds'));
  const given = (wanted: NumberField) => trace.optional(wanted) ?? 0;
  const heights = trace.needAll({ h1: edge.h1, h2: edge.h2 });
  const laidM = Math.max(given(edge.w2), given(edge.w3)) / 1000;
  const mostM = laidM > 0 ? needEntry(trace, ENVELOPE_LIMITS.width.entries.all) : 0;
  if (!heights || mostM === undefined) return undefined;
  return legacyPsi({
    r1: given(edge.r1),
    r2: given(edge.r2),
    r3: given(edge.r3),
    r4: given(edge.r4),
    h1M: heights.h1 / 1000,
    h2M: heights.h2 / 1000,
    w1M: given(edge.w1) / 1000,
    widthM: Math.min(laidM, mostM),
  });
}

function needPsi(trace: Trace): number | undefined {
  const method = trace.optional(edge.method) ?? 'typed';
  if (method === 'typed' || method === 'tabulated') return trace.need(edge.psi);
  if (method === 'legacy') return needLegacyPsi(trace);
  trace.note('warning', texts.say('note.defaultPsi'));
  if (method !== 'sunken') return method === 'cliff' ? CLIFF_PSI : RAISED_PSI;
  const depthM = trace.need(edge.depth);
  return depthM === undefined ? undefined : sunkenPsi(depthM);
}

export function needSlabEdge(trace: Trace): Row | undefined {
  const size = trace.need(edge.length);
  const exposure = needExposure(trace, edge.adjacent);
  const psi = needPsi(trace);
  if (size === undefined || !exposure || psi === undefined) return undefined;
  return { group: 'foundation', size, isLine: true, transmittance: exact(psi), h: exposure.h, ...NO_SUN };
}
