import { createTranslator } from '../../../../../core/base/translator.ts';
import { CORE_TEXTS } from '../../../../../core/product.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { Trace } from '../../../../../core/review/trace.ts';
import { krZeb2025 } from '../../../../../core/schemes/kr-zeb-2025/index.ts';
import { draftOf, si } from '../../support.ts';

export const ko = createTranslator(CORE_TEXTS, { language: 'ko' });
export const say = (message) => si.text(message).replaceAll('\u00a0', ' ');

export function newDraft() {
  const draft = draftOf();
  draft.addReview(krZeb2025.id);
  return draft;
}

export const factsOf = ({ project }, thing?) => new Facts(project, krZeb2025.id, thing && project.things.get(thing.id));

/** What a reader gives, with its gaps, steps and notes in words. */
export function read(draft, need, list?, thing?) {
  const trace = new Trace(factsOf(draft));
  const value = need(thing ? trace.at(list, draft.project.things.get(thing.id)) : trace);
  const { missing, steps, notes } = trace.record;
  return {
    value,
    gaps: [...missing.values()].map(({ label }) => say(label)),
    steps: steps.map((step) => say(step.value)),
    notes: notes.map(({ text }) => say(text)).join(' '),
  };
}

export function calculate(name, input) {
  const calculation = krZeb2025.calculations.find((one) => one.name === name) as { run; input };
  return calculation.run(calculation.input.parse(input));
}

export function refusalOf(work) {
  try {
    work();
  } catch (error) {
    return say((error as { reason }).reason);
  }
  return 'not refused';
}
