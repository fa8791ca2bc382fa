import type { Message } from '../../base/messages.ts';
import { quantity } from '../../base/quantity.ts';
import { BOUNDARY_SETS } from '../../physics/glazing/boundary-sets.ts';
import type { GlazingCase, LayerState } from '../../physics/glazing/result.ts';
import type { Table } from '../assemblies/tables.ts';
import { Facts } from '../facts.ts';
import { within } from '../lists.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { reviewTexts } from '../texts.ts';
import type { Working } from '../working.ts';
import { assessGlazing, type SetOutcome } from './assess.ts';
import { nameOfSet, standBeside, type Ours } from './declared.ts';
import { glazingDeclared, glazingPanes, glazingShades, isTilted } from './fields.ts';
import type { Part } from './part.ts';
import { declaredTexts, glazingTexts as texts } from './texts.ts';

export const percent = (share: number) => quantity(100 * share, 'percent');

export const titleOf = ({ figure, set }: SetOutcome): Message =>
  texts.say('figureUnder', { figure: texts.say(`figure.${figure}`), set: nameOfSet(set) });

/** BRI Data No. 161 reports solar gain to two significant figures. The working keeps more. */
export function showOutcome({ figure, result }: SetOutcome) {
  if (!result) return undefined;
  return figure === 'ug'
    ? quantity(result.value, 'W/m2K', 3)
    : quantity(result.value, 'none', result.value < 0.0995 ? 3 : 2);
}

export const nameOfLayer = ({ kind, index }: LayerState): Message =>
  reviewTexts.say('thing.numbered', { kind: (kind === 'pane' ? glazingPanes : glazingShades).one, number: index + 1 });

export function layersTable({ layers, sun }: GlazingCase): Table {
  return {
    title: texts.say('layers'),
    heads: [
      { label: texts.say('layer') },
      { label: texts.say('outerFace'), unit: 'celsius' },
      { label: texts.say('innerFace'), unit: 'celsius' },
      ...(sun ? [{ label: texts.say('absorbed'), unit: 'percent' as const }] : []),
    ],
    rows: layers.map((layer, at) => [
      nameOfLayer(layer),
      quantity(layer.frontC, 'celsius'),
      quantity(layer.backC, 'celsius'),
      ...(sun ? [percent(sun.absorptances[at] ?? 0)] : []),
    ]),
  };
}

export function workingOf(title: Message, { steps, missing, notes }: Part<unknown>, citation?: Message): Working {
  return { title, citation, figures: steps, months: [], missing, notes };
}

export const workingOfOutcome = (outcome: SetOutcome): Working =>
  workingOf(titleOf(outcome), outcome, BOUNDARY_SETS[outcome.set].conditions);

function oursOf(project: Project, thing: Thing): Ours[] {
  const { outcomes, gTot } = assessGlazing(project, thing);
  const unlike = isTilted(new Facts(project, undefined, thing)) ? declaredTexts.say('why.tilted') : undefined;
  const ours = outcomes.map(({ figure, set, result }): Ours => {
    return { figure: figure === 'ug' ? 'u' : figure, set, scope: 'glazing', value: result?.value, unlike };
  });
  // A typed g_tot is someone else's figure, and so checks nothing.
  if (gTot.result?.isTyped) return ours;
  return [...ours, { figure: 'gTot', set: 'iso-52022-1', scope: 'glazing', value: gTot.result?.value, unlike }];
}

/** Each declared value, with ours beside it or the reason why not. */
export function compareDeclared(project: Project, thing: Thing) {
  const ours = oursOf(project, thing);
  return listOf(project, glazingDeclared.list.kind, thing.id).map((row) => {
    const declared = glazingDeclared.read(row);
    return { row, declared, beside: standBeside(declared, ours) };
  });
}

const FAMILIES = { bri: 'BRI Data No. 161', jis: 'JIS R 3107, 3106', en: 'EN 673, 410', nfrc: 'NFRC 100, 200' };

function shortLabel({ figure, set }: SetOutcome): Message {
  const season = (['summer', 'winter'] as const).find((one) => set.endsWith(one));
  const name = texts.say(`figure.${figure}`);
  return season ? within(name, texts.say(season)) : name;
}

/** By family of standards, whose names are the same in every language. */
export function sideBySide(outcomes: readonly SetOutcome[]) {
  return Object.entries(FAMILIES).map(([prefix, name]) => ({
    name,
    members: outcomes.filter(({ set }) => set.startsWith(prefix)).map((one) => ({ one, label: shortLabel(one) })),
  }));
}
