import type { Message } from '../../../base/messages.ts';
import { baseTexts } from '../../../base/texts.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, needsDecision, pass } from '../../../review/verdicts.ts';
import { SCHEME_ID } from '../edition.ts';
import { combustion, mayBeModelled, setup } from '../fields.ts';
import { appliance, appliances } from '../lists.ts';
import { APPLIANCE_OUTCOMES, findOnAppliance, type Appliance, type Programme } from '../method/combustion.ts';
import { chp, cogenerates } from '../scopes/building-fields.ts';
import { needUse } from '../scopes/inputs.ts';
import { cite } from './cite.ts';
import { scopeTexts as texts } from './scope.texts.ts';

function judgeAppliance(trace: Trace, tier: Programme | undefined, thing: Thing) {
  const here = trace.at(appliances, thing);
  const [kind, fuel, venting] = [here.need(appliance.kind), here.need(appliance.fuel), here.need(appliance.venting)];
  const finding = findOnAppliance(tier, { kind, fuel, venting });
  const place = labelThing(trace.facts.project, appliances, thing);
  const problem = texts.say(`appliance.${finding}`);
  trace.step(place, problem, 'table');
  const reason: Message = baseTexts.say('at', { place, problem });
  return { kind, fuel, outcome: APPLIANCE_OUTCOMES[finding], reason };
}

/** The answer, the list and the model have to tell one story: a fuel in the model needs an appliance that burns it. */
function checkAgainstModel(trace: Trace, listed: Appliance['fuel'][], modelled: Record<'fossil' | 'biomass', boolean>) {
  const burnsFuel = trace.need(combustion.burnsFuel);
  if (burnsFuel === false && (listed.length > 0 || modelled.fossil || modelled.biomass)) {
    trace.lack(texts.say('combustion.contradicted'), { thingId: SCHEME_ID, key: combustion.burnsFuel.key });
    return;
  }
  if (burnsFuel) trace.needList(appliances);
  for (const fuel of ['fossil', 'biomass'] as const) {
    if (!modelled[fuel] || listed.includes(fuel) || listed.includes(undefined)) continue;
    trace.lack(texts.say(`combustion.unlisted.${fuel}`), { thingId: SCHEME_ID, list: appliances.kind });
  }
}

/** The fuels that the model burns, a co-generation plant's among them. The prescriptive path has no model. */
function needModelledFuels(trace: Trace) {
  if (!mayBeModelled(trace.facts)) return { fossil: false, biomass: false, hasNoFossil: false };
  const plantFuel = cogenerates(trace.facts) ? trace.need(chp.chpFuel) : undefined;
  const fossilKbtu = [needUse(trace, 'gas'), needUse(trace, 'otherFossil')];
  const fossil = fossilKbtu.some((kbtu = 0) => kbtu > 0) || (plantFuel !== undefined && plantFuel !== 'biomass');
  const biomass = (needUse(trace, 'biomass') ?? 0) > 0 || plantFuel === 'biomass';
  return { fossil, biomass, hasNoFossil: !fossil && !fossilKbtu.includes(undefined) };
}

export const combustionRule: Rule = {
  id: 'combustion',
  code: 'P1',
  title: texts.say('combustion'),
  section: texts.say('section'),
  citation: cite('3.1.1', '3.5.7'),
  judge(trace) {
    const tier = trace.need(setup.tier);
    const { fossil, biomass, hasNoFossil } = needModelledFuels(trace);
    const judged = trace.facts.list(appliances).map((thing) => judgeAppliance(trace, tier, thing));
    const fuels = judged.map(({ fuel }) => fuel);
    checkAgainstModel(trace, fuels, { fossil, biomass });
    if (fuels.includes('biomass')) trace.note('own-reading', texts.say('combustion.biomassReading'));
    const unmodelled = hasNoFossil ? judged.filter(({ fuel }) => fuel === 'fossil') : [];
    if (unmodelled.length > 0) trace.note('warning', texts.say('combustion.unmodelled'));

    const barred = judged.find(({ outcome }) => outcome === 'fail');
    if (barred) return fail(barred.reason);
    if (tier === 'zero' && fossil) return fail(texts.say('combustion.modelFossil'));
    const disputed = judged.find(({ outcome }) => outcome === 'needs-decision');
    if (disputed) return needsDecision(disputed.reason);
    // A fireplace may be for show, but a heater is there to be used.
    if (unmodelled.some(({ kind }) => kind === 'heater')) return needsDecision(texts.say('combustion.unmodelled'));
    return pass(texts.say(judged.length > 0 ? 'combustion.allAllowed' : 'combustion.none'));
  },
};
