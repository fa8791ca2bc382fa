import { baseTexts } from '../../../base/texts.ts';
import type { Facts } from '../../../review/facts.ts';
import { labelThing, type List } from '../../../review/lists.ts';
import type { Trace } from '../../../review/trace.ts';
import { Steps, workOut, type Working } from '../../../review/working.ts';
import { systems as coolingSystems } from '../cooling/fields.ts';
import { coolingSupply } from '../cooling/supply.ts';
import { noteDataSet } from '../data/names.ts';
import { describeDataSets } from '../data/read.ts';
import { heatSystems } from '../heating/editor/systems.ts';
import { heatSupply } from '../heating/supply.ts';
import { energy, nameGrade, showRate } from '../rating/steps.ts';
import { rankOf } from '../rating/tables.ts';
import { use as zoneUse } from '../use/fields.ts';
import type { Chain } from './chain.ts';
import type { ChainInput } from './input.ts';
import { checkOf, nameZone } from './read.ts';
import { nameUse, recordDelivered, recordGrade, recordNeeds, recordUses } from './steps.ts';
import { theirsOf } from './submitted.ts';
import { chainTexts as texts } from './texts.ts';

type Title = 'rating' | 'uses' | 'needs' | 'delivered';

/** The first working of a page names the data sets, or what keeps the chain from being computed. */
function opening(facts: Facts, title: Title, work: (chain: Chain, steps: Steps, trace: Trace) => void): Working {
  const { chain, missing, problem } = checkOf(facts);
  return workOut(facts, { title: texts.say(title), citation: texts.say('citation') }, (trace, steps) => {
    for (const { label, target } of missing) trace.lack(label, target);
    if (problem) steps.note('warning', problem);
    if (!chain) return;
    work(chain, steps, trace);
    for (const set of describeDataSets(facts)) noteDataSet(steps, set);
  });
}

function following(facts: Facts, title: Title, work: (steps: Steps, chain: Chain) => void): Working[] {
  const { chain } = checkOf(facts);
  if (!chain) return [];
  return [
    workOut(facts, { title: texts.say(title) }, (_trace, steps) => {
      work(steps, chain);
    }),
  ];
}

/** Such as a heat pump that is too small: the result rests on them too. */
function passOnPlantWarnings(steps: Steps, { project }: Facts, input: ChainInput, { behindAir }: Chain): void {
  const passOn = (list: List, id: string, work: (own: Steps) => unknown) => {
    const own = new Steps();
    work(own);
    const thing = project.things.get(id);
    const place = thing ? labelThing(project, list, thing) : id;
    for (const { kind, text: problem } of own.notes) {
      if (kind === 'warning') steps.note(kind, baseTexts.say('at', { place, problem }));
    }
  };
  for (const system of input.heatSystems)
    passOn(heatSystems, system.id, (own) => heatSupply(system, behindAir, input.climate, own));
  for (const system of input.coolingSystems)
    passOn(coolingSystems, system.id, (own) => coolingSupply(system, behindAir, input.climate, own));
}

export function gradeWorkings(facts: Facts): Working[] {
  const theirs = theirsOf(facts);
  const grade = opening(facts, 'rating', (chain, steps, trace) => {
    for (const { zoneId, use } of chain.uncorrected) {
      const label = nameZone(facts.project, zoneId, texts.say('lacks.correction', { use: nameUse(use) }));
      trace.lack(label, { thingId: zoneId, key: zoneUse[use].key });
    }
    const { input } = checkOf(facts);
    recordGrade(steps, chain, input?.evaluatedAreaM2 !== undefined);
    if (input) passOnPlantWarnings(steps, facts, input, chain);
    if (!theirs.rating) return;
    steps.add(texts.say('step.submittedTotal'), energy(theirs.rating.totalKwhM2));
    steps.add(texts.say('step.submittedRate'), showRate(theirs.rating.selfSufficiencyPercent));
    steps.add(texts.say('step.submittedGrade'), nameGrade(theirs.rating.byEnergy));
    const isWorse = chain.rating && rankOf(chain.rating.byEnergy) > rankOf(theirs.rating.byEnergy);
    if (isWorse) steps.note('warning', texts.say('note.worse'));
  });
  return [
    grade,
    ...following(facts, 'uses', (steps, chain) => {
      recordUses(steps, chain, theirs);
    }),
  ];
}

export function monthlyWorkings(facts: Facts): Working[] {
  const delivered = opening(facts, 'delivered', (chain, steps) => {
    recordDelivered(steps, chain);
  });
  return [delivered, ...following(facts, 'needs', recordNeeds)];
}
