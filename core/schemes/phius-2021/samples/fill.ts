import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { calculatorsSamples } from '../calculators/sample.ts';
import { guidebookChecklistsSamples } from '../checklists/sample.ts';
import { envelopeSamples } from '../envelope/sample.ts';
import { fieldTestsSamples } from '../field-tests/sample.ts';
import { prescriptiveSamples } from '../prescriptive/sample.ts';
import { processSamples } from '../process/sample.ts';
import { hvacFormsSamples } from '../programmes/hvac/sample.ts';
import { raterFormsSamples } from '../programmes/rater/sample.ts';
import { readinessSamples } from '../readiness/sample.ts';
import { scopesSamples } from '../scopes/sample.ts';
import type { SampleKind } from './kinds.ts';

// Checklists come last, since the facts decide which items show.
const FILLERS = [
  scopesSamples,
  envelopeSamples,
  prescriptiveSamples,
  fieldTestsSamples,
  readinessSamples,
  calculatorsSamples,
  processSamples,
  guidebookChecklistsSamples,
  hvacFormsSamples,
  raterFormsSamples,
];

export function fillTopics(kind: SampleKind, draft: Draft, review: ThingRef): void {
  for (const fillers of FILLERS) fillers[kind]?.(draft, review);
}
