import type { Draft } from '../../../../review/draft.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField } from '../../../../review/fields.ts';
import { labelThing } from '../../../../review/lists.ts';
import { REVIEW, type Thing } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import { nameKey, nameSome } from '../../field-tests/by-dwelling.ts';
import { glazings, windowType, windowTypes } from './fields.ts';
import { windowTexts as texts } from './texts.ts';

/** A window that names no product goes by its own name. */
const productOf = (window: Thing) =>
  (readField(window, windowType.product) ?? readField(window, windowType.name) ?? '').trim();

function windowsWithoutRow(facts: Facts): Thing[] {
  const listed = new Set(facts.list(glazings).map((row) => nameKey(glazings, row)));
  listed.delete('');
  return facts.list(windowTypes).filter((window) => !listed.has(productOf(window).toLowerCase()));
}

/** No exemption from the comfort limit excuses a window from the condensation check. */
export function needRowForEachWindow(trace: Trace): void {
  const { facts } = trace;
  const windows = windowsWithoutRow(facts);
  if (!windows[0]) return;
  const names = nameSome(windows, (window) => labelThing(facts.project, windowTypes, window));
  trace.lack(texts.say('noProduct', { names }), { thingId: windows[0].id, key: windowType.product.key });
}

export function unlistedProducts(facts: Facts): string[] {
  const names = windowsWithoutRow(facts).flatMap((window) => productOf(window) || []);
  return [...Map.groupBy(names, (name) => name.toLowerCase()).values()].flatMap(([first]) => first ?? []);
}

export function addProducts(draft: Draft, facts: Facts): void {
  for (const name of unlistedProducts(facts)) draft.add(glazings, { name }, facts.holder(REVIEW));
}
