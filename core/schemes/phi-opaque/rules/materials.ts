import { meets, quantity } from '../../../base/quantity.ts';
import { verbatim } from '../../../base/texts.ts';
import { assemblies, assemblyLayers, layer, layersOf } from '../../../review/assemblies/fields.ts';
import { Reader } from '../../../review/assemblies/problems.ts';
import { countedLayers } from '../../../review/assemblies/read-assembly.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { drawings, material, materials, system } from '../fields.ts';
import { assemblyOf, elementRows } from '../matrix/fields.ts';
import { elementMatrix, rowsOf } from '../matrix/matrix.ts';
import { cite } from '../texts.ts';
import { ALONG_GRAIN_FACTOR, NOMINAL_FACTOR } from '../zones.ts';
import { hasLayers } from './elements.ts';
import { ruleTexts as texts } from './texts.ts';

const LEAST_LEG_M = 2;
const LEAST_REPEATS = 3;

const factorOf = (value: number) => quantity(value, 'none', 2);

function surchargeOf(trace: Trace): number {
  const surcharge = trace.optional(system.surcharge) ?? NOMINAL_FACTOR.usual;
  trace.note('own-reading', texts.say('surcharge.reading', { factor: factorOf(surcharge) }));
  return surcharge;
}

const USES = [
  { basis: layer.basis, factor: layer.factor },
  { basis: layer.bridgeBasis, factor: layer.bridgeFactor },
];

function judgeLayers(row: Trace): Verdict {
  const { project } = row.facts;
  const thing = assemblyOf(row.facts);
  const nominal = (thing ? countedLayers(new Reader(project), thing) : []).flatMap((one) => {
    const here = row.at(assemblyLayers, one);
    const uses = USES.filter(({ basis }) => here.facts.shows(basis) && here.need(basis) === 'nominal');
    return uses.map(({ basis, factor }) => {
      const second = basis === layer.bridgeBasis ? here.facts.get(layer.bridgeName) : undefined;
      const label = labelThing(project, assemblyLayers, one);
      return { name: second ? within(label, verbatim(second)) : label, factor: here.optional(factor) ?? 1 };
    });
  });
  if (nominal.length === 0) return pass();
  const surcharge = surchargeOf(row);
  for (const { name, factor } of nominal) row.step(texts.say('layers.factor', { name }), factorOf(factor));
  const short = nominal.find(({ factor }) => meets(factor, '<', surcharge));
  return short ? fail(texts.say('layers.short', { name: short.name, factor: factorOf(surcharge) })) : pass();
}

function judgeMaterial(trace: Trace): Verdict {
  const { given, basis, alongGrain, used } = material;
  const own = trace.needAll({ given, basis, alongGrain, used });
  if (!own) return incomplete();
  if (own.alongGrain) trace.note('own-reading', texts.say('material.grain'));
  const factor = (own.basis === 'nominal' ? surchargeOf(trace) : 1) * (own.alongGrain ? ALONG_GRAIN_FACTOR : 1);
  return compare(quantity(own.used, 'W/mK'), '>=', quantity(own.given * factor, 'W/mK'));
}

function judgeUninterrupted({ facts }: Trace): Verdict {
  const { project } = facts;
  const isBridged = (thing: Thing) => layersOf(project, thing).some((one) => readField(one, layer.bridged));
  const bridged = rowsOf(elementMatrix, facts)
    .flatMap((row) => assemblyOf(row) ?? [])
    .find(isBridged);
  if (!bridged) return notApplicable(texts.say('repeats.none'));
  return needsDecision(texts.say('repeats.bridged', { name: labelThing(project, assemblies, bridged) }));
}

const section = texts.say('section.materials');
const ofConductivity = { code: 'P8', section, citation: cite('3.2', '4.2') };
const ofDrawings = { code: 'P9', section, citation: cite('4.2') };

export const layersRule: Rule = {
  ...ofConductivity,
  id: 'layer-conductivity',
  title: texts.say('layers'),
  per: elementRows,
  when: hasLayers,
  judge: judgeLayers,
};

export const materialRule: Rule = {
  ...ofConductivity,
  id: 'material-conductivity',
  title: texts.say('material'),
  per: materials,
  judge: judgeMaterial,
};

export const DRAWING_RULES: readonly Rule[] = [
  {
    ...ofDrawings,
    id: 'drawn-length',
    title: texts.say('legs'),
    judge(trace) {
      const legM = trace.need(drawings.shortestLeg);
      return legM === undefined ? incomplete() : compare(quantity(legM, 'm'), '>=', quantity(LEAST_LEG_M, 'm'));
    },
  },
  {
    ...ofDrawings,
    id: 'drawn-repeats',
    title: texts.say('repeats'),
    judge(trace) {
      if (trace.need(drawings.interrupted) === false) return judgeUninterrupted(trace);
      const count = trace.need(drawings.fewestRepeats);
      if (count === undefined) return incomplete();
      return compare(quantity(count, 'count'), '>=', quantity(LEAST_REPEATS, 'count'));
    },
  },
];
