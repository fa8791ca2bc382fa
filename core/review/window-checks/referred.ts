import { listOf, type Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { needWindowFigure, type WindowFigure, type WindowFigureId } from '../windows/figures.ts';
import { check } from './fields.ts';

/** The glazing or window that a field names. One that has been removed is missing. */
export function needReferred(trace: Trace, reference: typeof check.glazing): Thing | undefined {
  const { facts } = trace;
  const thing = listOf(facts.project, reference.list().kind).find(({ id }) => id === facts.get(reference));
  if (!thing) trace.lack(reference.label, { thingId: facts.holder(reference.on)?.id ?? '', key: reference.key });
  return thing;
}

/** A figure of the project's window that the check names. */
export function needOfWindow(trace: Trace, id: WindowFigureId): WindowFigure | undefined {
  const window = needReferred(trace, check.window);
  return window && needWindowFigure(trace, window, id);
}

export const namesWindow = (trace: Trace) => trace.facts.get(check.window) !== undefined;
