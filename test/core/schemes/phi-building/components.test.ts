import { expect, test } from 'vitest';
import { assemblies } from '../../../../core/review/assemblies/fields.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { listOf } from '../../../../core/review/project.ts';
import { ZONES } from '../../../../core/schemes/phi-building/edition.ts';
import { component, components } from '../../../../core/schemes/phi-building/fields.ts';
import { outcomeOf, resultOf, retrofit, REVIEW, textOf } from './support.ts';

const rowsOf = (draft) => listOf(draft.project, components.kind, REVIEW.id);

function judged(zone, entries) {
  const draft = retrofit({ zone });
  return outcomeOf(draft, `component-u@${draft.add(components, entries, REVIEW).id}`);
}

test.each([
  ['outside', [0.09, 0.12, 0.15, 0.3, 0.5, 0.5, 0.25]],
  ['inside', [0.25, 0.3, 0.35, 0.5, 0.75, 0.75, 0.45]],
  ['vertical', [0.45, 0.65, 0.85, 1.05, 1.25, 1.25, 1.05]],
  ['inclined', [0.5, 0.7, 1, 1.1, 1.3]],
  ['horizontal', [0.6, 0.8, 1.1, 1.2]],
  ['ground', []],
  ['other', []],
])('%s: each zone’s limit, or else the one from PHPP', (kind, limits) => {
  for (const [at, zone] of ZONES.entries()) {
    const ownLimit = at < limits.length ? undefined : 0.4;
    const limit = ownLimit ?? limits[at];
    if (ownLimit) expect(judged(zone, { kind, u: 0.01 })).toBe('incomplete');
    expect(judged(zone, { kind, ownLimit, u: limit })).toBe('pass');
    expect(judged(zone, { kind, ownLimit, u: limit + 0.0001 })).toBe('fail');
  }
});

test.each(ZONES.map((zone, at) => [zone, at < 2 ? 80 : 75]))('heat recovery, %s: %d %%', (zone, least) => {
  expect(outcomeOf(retrofit({ zone, heatRecovery: least }), 'heat-recovery')).toBe('pass');
  expect(outcomeOf(retrofit({ zone, heatRecovery: least - 0.01 }), 'heat-recovery')).toBe('fail');
});

test('an assembly gives the U-value, and a submitted one on the other side needs a decision', () => {
  const draft = retrofit();
  const [wall] = rowsOf(draft);
  const id = `component-u@${wall.id}`;
  const resistance = 0.13 + 0.015 / 0.7 + 0.38 / 0.8 + 0.24 / 0.035 + 0.01 / 0.8 + 0.04;
  expect(resultOf(draft, id).comparison.value.value).toBeCloseTo(1 / resistance, 9);
  draft.set(wall, component, { u: 0.16 });
  expect(outcomeOf(draft, id)).toBe('needs-decision');
});

test('a removed assembly is not replaced by the submitted figure in silence', () => {
  const draft = retrofit();
  draft.changes.push(removeThing(listOf(draft.project, assemblies.kind)[0]));
  const id = `component-u@${rowsOf(draft)[0].id}`;
  expect(outcomeOf(draft, id)).toBe('incomplete');
  expect(textOf(draft, id)).toContain('Garden wall, an assembly in place of');
});

test('the method needs opaque components and windows', () => {
  const draft = retrofit();
  draft.changes.push(...rowsOf(draft).slice(4).map(removeThing));
  expect(outcomeOf(draft, 'components')).toBe('incomplete');
  expect(outcomeOf(retrofit({ method: null }), 'heating')).toBe('incomplete');
});
