import { standBeside, type Ours } from '../glazings/declared.ts';
import { isTilted } from '../glazings/fields.ts';
import { declaredTexts } from '../glazings/texts.ts';
import { glazingsOf, type WindowAssessment } from './assess.ts';
import { windowDeclared, windowUnit } from './fields.ts';
import { wholeSetOf } from './figures.ts';
import { windowResultTexts as texts } from './texts.ts';

function oursOf({ facts, whole, gains }: WindowAssessment): Ours[] {
  const [widthM, heightM, uSet] = [
    facts.get(windowUnit.width),
    facts.get(windowUnit.height),
    facts.get(windowUnit.uSet),
  ];
  const common = {
    scope: 'window' as const,
    size: widthM === undefined || heightM === undefined ? undefined : { widthM, heightM },
    unlike: glazingsOf(facts).some((one) => isTilted(facts.at(one))) ? declaredTexts.say('why.tilted') : undefined,
  };
  const ofGains = gains.map(({ set, isShaded, result }): Ours => {
    return { ...common, figure: isShaded ? 'shadedGain' : 'solarGain', set, value: result?.gain };
  });
  if (!uSet) return ofGains;
  const unlike = uSet === 'nfrc-100' ? texts.say('note.nfrc') : common.unlike;
  return [{ ...common, figure: 'u', set: wholeSetOf(uSet), value: whole.result?.u, unlike }, ...ofGains];
}

/** Each declared value, with ours beside it or the reason why not. */
export function compareDeclared(assessment: WindowAssessment) {
  const ours = oursOf(assessment);
  return assessment.facts.list(windowDeclared.list).map((row) => {
    const declared = windowDeclared.read(row);
    return { row, declared, beside: standBeside(declared, ours) };
  });
}
