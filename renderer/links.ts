import { computed, nextTick, watch, type ComputedRef } from 'vue';
import { useRoute, type RouteLocationRaw } from 'vue-router';
import { model } from '../core/product.ts';
import { airtightnessTests } from '../core/review/airtightness/fields.ts';
import { RESULT_PREFIX } from '../core/review/anchor.ts';
import { assembliesFeature } from '../core/review/assemblies/feature.ts';
import { assemblies, climate, climateMonths } from '../core/review/assemblies/fields.ts';
import { balancesFeature } from '../core/review/balances/feature.ts';
import type { Blocker } from '../core/review/blockers.ts';
import { conflictsFeature } from '../core/review/conflicts/feature.ts';
import { dwellingTestsFeature } from '../core/review/dwelling-tests/feature.ts';
import { energyModelsFeature } from '../core/review/energy-models/feature.ts';
import { evidenceFeature } from '../core/review/evidence/feature.ts';
import { Facts } from '../core/review/facts.ts';
import { findingsFeature } from '../core/review/findings/feature.ts';
import { glazingsFeature } from '../core/review/glazings/feature.ts';
import { hourlyFeature } from '../core/review/hourly/feature.ts';
import { instruments } from '../core/review/instruments/fields.ts';
import { junctionsFeature } from '../core/review/junctions/feature.ts';
import { checklistKeeping, itemAt } from '../core/review/items/places.ts';
import { officeTablesFeature } from '../core/review/office-tables/feature.ts';
import { BUILDING, listOf, type Project, type Target, type Thing } from '../core/review/project.ts';
import { simulationsFeature } from '../core/review/simulations/feature.ts';
import { targetId } from '../core/review/trace.ts';
import { visitsFeature } from '../core/review/visits/feature.ts';
import { windowChecksFeature } from '../core/review/window-checks/feature.ts';
import { windowsFeature } from '../core/review/windows/feature.ts';
import { worksheetHolding } from '../core/review/worksheets.ts';
import { useReview } from './stores/review.ts';

export function linkToResult(resultId: string): RouteLocationRaw {
  return { name: 'criteria', query: { result: resultId } };
}

/** Screens that edit a feature's things and fields. All others are on the building's. */
const OWNERS = [
  { screen: 'dwelling-tests', feature: dwellingTestsFeature },
  { screen: 'climate', feature: { lists: [climateMonths], fields: Object.values(climate) } },
  { screen: 'assemblies', feature: assembliesFeature },
  { screen: 'junctions', feature: junctionsFeature },
  { screen: 'simulations', feature: simulationsFeature },
  { screen: 'glazings', feature: glazingsFeature },
  { screen: 'windows', feature: windowsFeature },
  { screen: 'window-checks', feature: windowChecksFeature },
  { screen: 'hourly', feature: hourlyFeature },
  { screen: 'model-files', feature: energyModelsFeature },
  { screen: 'model-balance', feature: balancesFeature },
  { screen: 'limits', feature: officeTablesFeature },
  { screen: 'conflicts', feature: conflictsFeature },
  { screen: 'visits', feature: visitsFeature },
  { screen: 'photos', feature: evidenceFeature },
  { screen: 'findings', feature: findingsFeature },
];

/** A project's copy of an instrument is edited from the test that names it. */
function whereUsed(project: Project, instrument: Thing): Target {
  for (const test of listOf(project, airtightnessTests.kind).toReversed()) {
    const key = Object.keys(test.values).find((one) => test.values[one] === instrument.id);
    if (key !== undefined) return { thingId: test.id, key };
  }
  return { thingId: BUILDING, list: airtightnessTests.kind };
}

/** The screen that holds a target, opened at it. */
export function linkTo(project: Project, { thingId, key, list }: Target): RouteLocationRaw {
  if (key?.startsWith(RESULT_PREFIX)) return linkToResult(key.slice(RESULT_PREFIX.length));
  const query = { thing: thingId, key, list };
  const thing = project.things.get(thingId);
  const checklist =
    (thing && itemAt(model, project, thing, key)?.checklist) ??
    checklistKeeping(model, project, list ?? thing?.kind ?? '');
  if (checklist) return { name: 'checklists', query: { ...query, checklist: checklist.id } };
  const facts = new Facts(project, undefined, thing);
  const instrument = facts.holder(instruments.kind);
  if (instrument) return linkTo(project, whereUsed(project, instrument));
  const test = facts.holder(airtightnessTests.kind);
  if (test || list === airtightnessTests.kind) return { name: 'airtightness', query: { ...query, test: test?.id } };
  const kind = list ?? thing?.kind;
  // A scheme's grid of assemblies has only their names and its own fields.
  if (kind === assemblies.kind && key === undefined) return { name: 'assemblies', query };
  // Several reviews may show the same input, each on a sheet of its own.
  const shown = useReview().scheme;
  for (const scheme of model.schemesOf(project).toSorted((a, b) => Number(b === shown) - Number(a === shown))) {
    const sheet = worksheetHolding(scheme, new Facts(project, scheme.id), { thingId, key, list });
    if (sheet)
      return {
        name: sheet.screen,
        query: { ...query, sheet: sheet.id, review: scheme === shown ? undefined : scheme.id },
      };
  }
  const owner =
    OWNERS.find(({ feature }) => feature.fields?.some((one) => one.key === key)) ??
    OWNERS.find(({ feature }) => feature.lists.some((one) => one.kind === kind));
  return { name: owner?.screen ?? 'building', query };
}

export function linkToBlocker(project: Project, { target, resultId }: Blocker): RouteLocationRaw {
  return target ? linkTo(project, target) : linkToResult(resultId ?? '');
}

export function useQuery(name: string): ComputedRef<string | undefined> {
  const route = useRoute();
  return computed(() => {
    const value = route.query[name];
    return typeof value === 'string' ? value : undefined;
  });
}

/** The target that the last link led to. */
export function useLinkedTarget(): ComputedRef<Target | undefined> {
  const [thing, key, list] = [useQuery('thing'), useQuery('key'), useQuery('list')];
  return computed(() => (thing.value ? { thingId: thing.value, key: key.value, list: list.value } : undefined));
}

/** Focuses the element marked with a target, waiting some frames for a long list to bring it into being. */
export function focusTarget(target: Target, framesLeft = 20): void {
  const marked = document.querySelector<HTMLElement>(`[data-target="${CSS.escape(targetId(target))}"]`);
  if (!marked) {
    if (framesLeft > 0) requestAnimationFrame(() => focusTarget(target, framesLeft - 1));
    return;
  }
  marked.scrollIntoView({ block: 'center' });
  const control = 'input, select, textarea, button';
  (marked.matches(control) ? marked : marked.querySelector<HTMLElement>(control))?.focus({ preventScroll: true });
}

export function useFocusOnLink(): void {
  watch(useLinkedTarget(), (target) => target && nextTick(() => focusTarget(target)), { immediate: true });
}
