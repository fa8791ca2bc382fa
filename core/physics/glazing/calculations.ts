import type { Calculation } from '../../base/calculation.ts';
import type { Catalogue } from '../../base/messages.ts';
import { createTranslator } from '../../base/translator.ts';
import { angleInput, type AngleInput } from './angle-input.ts';
import { computeAngle } from './angle.ts';
import { computeGlazing } from './compute.ts';
import { gTotInput, type GTotInput } from './g-tot-input.ts';
import { computeGTot } from './g-tot.ts';
import { glazingInput, type GlazingInput } from './input.ts';
import type { GlazingNote, GlazingStep } from './result.ts';
import { glazingSetTexts } from './sets.texts.ts';
import { glazingMethodTexts as texts } from './texts.ts';

export const GLAZING_METHOD_TEXTS: readonly Catalogue[] = [texts, glazingSetTexts];

function inEnglish({ steps, notes }: { steps?: readonly GlazingStep[]; notes?: readonly GlazingNote[] }) {
  const english = createTranslator(GLAZING_METHOD_TEXTS);
  return {
    ...(steps && { steps: steps.map(({ label, value }) => ({ label: english.text(label), value })) }),
    ...(notes && { notes: notes.map(({ kind, text }) => ({ kind, text: english.text(text) })) }),
  };
}

const worded = <Result extends Parameters<typeof inEnglish>[0]>(result: Result) => ({
  ...result,
  ...inEnglish(result),
});

const glazing: Calculation<GlazingInput> = {
  name: 'glazing',
  title: texts.say('calculation.glazing'),
  input: glazingInput,
  run(input) {
    const result = computeGlazing(input);
    return { ...worded(result), cases: result.cases.map(worded) };
  },
};

const angle: Calculation<AngleInput> = {
  name: 'glazing-angle',
  title: texts.say('calculation.angle'),
  input: angleInput,
  run: (input) => worded(computeAngle(input)),
};

const gTot: Calculation<GTotInput> = {
  name: 'g-tot',
  title: texts.say('calculation.gTot'),
  input: gTotInput,
  run: (input) => worded(computeGTot(input)),
};

export const GLAZING_CALCULATIONS: readonly Calculation[] = [glazing, angle, gTot];
