import { exact, type Exact } from '../../../../base/exact.ts';
import type { Trace } from '../../../../review/trace.ts';
import { framedEta, GLASS, simplifiedU, type Frame } from '../method/openings.ts';
import { windowType } from './fields.ts';

export interface WindowType {
  frame: Frame;
  panes: number;
  u: Exact;
  eta: Exact;
}

/** `trace` is at the type. `screen` is what shades its glass. */
export function needWindowType(trace: Trace, screen: 'none' | 'shoji' | 'blind' = 'none'): WindowType | undefined {
  const given = trace.needAll({ frame: windowType.frame, glass: windowType.glass });
  const typedU = trace.optional(windowType.u);
  const anyU = typedU ?? trace.need(windowType.ug);
  if (!given || anyU === undefined) return undefined;
  const { frame } = given;
  const glass = GLASS[given.glass];
  const typedEta = trace.optional(windowType.eta);
  return {
    frame,
    panes: glass.panes,
    u: typedU === undefined ? simplifiedU(frame, glass.panes, anyU) : exact(typedU),
    eta: typedEta === undefined ? framedEta(frame, trace.optional(windowType.etaG) ?? glass[screen]) : exact(typedEta),
  };
}
