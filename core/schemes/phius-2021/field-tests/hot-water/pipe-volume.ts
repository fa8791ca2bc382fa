import { quantity } from '../../../../base/quantity.ts';
import { verbatim } from '../../../../base/texts.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField } from '../../../../review/fields.ts';
import { labelThing } from '../../../../review/lists.ts';
import type { Thing } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import { judgeRows } from '../../../../review/rows.ts';
import { Trace } from '../../../../review/trace.ts';
import { compare, incomplete } from '../../../../review/verdicts.ts';
import { mayBeResidential } from '../../fields.ts';
import { cite } from '../../rules/cite.ts';
import { schemeTexts } from '../../texts.ts';
import { perProject } from '../by-dwelling.ts';
import { defineRule, defineSheet } from '../declare.ts';
import { hotWater, needCentralRecirculation, pipe, pipes } from './fields.ts';
import { LIMITS, ouncesPerFoot, storedGallons } from './method.ts';
import { hotWaterTexts as texts } from './texts.ts';

const runKey = (row: Thing | undefined) => readField(row, pipe.run)?.trim().toLowerCase();
const runs = perProject((facts) => Map.groupBy(facts.list(pipes), runKey));
const gallons = (value: number | undefined) => (value === undefined ? undefined : quantity(value, 'gal'));

/** The pipe's material and size, if the table lacks that pair. */
function invalidPair(facts: Facts) {
  const [material, size] = [facts.get(pipe.material), facts.get(pipe.size)];
  if (!material || !size || ouncesPerFoot(material, size) !== undefined) return undefined;
  return { material: pipe.material.optionLabels[material] ?? material, size: pipe.size.optionLabels[size] ?? size };
}

function needPipeGallons(row: Trace): number | undefined {
  const { facts } = row;
  const invalid = invalidPair(facts);
  if (invalid && facts.thing) {
    const label = texts.say('invalidPipe', { ...invalid, pipe: labelThing(facts.project, pipes, facts.thing) });
    row.lack(label, { thingId: facts.thing.id, key: pipe.size.key });
  }
  const given = row.needAll({ material: pipe.material, size: pipe.size, length: pipe.length });
  const ounces = given && ouncesPerFoot(given.material, given.size);
  if (!given || ounces === undefined) return undefined;
  return row.optional(pipe.recirculated) ? 0 : storedGallons(ounces, given.length);
}

function needRunGallons(row: Trace): number | undefined {
  const volumes = runs(row.facts)
    .get(runKey(row.facts.thing))
    ?.map((one) => needPipeGallons(row.at(pipes, one)));
  return volumes?.every((volume) => volume !== undefined) ? volumes.reduce((sum, one) => sum + one, 0) : undefined;
}

/** Until the system is described, the strictest limit is taken. */
function mostGallons(trace: Trace): number {
  const isCentral = needCentralRecirculation(Trace.quiet(trace.facts));
  if (!isCentral) return LIMITS.gallons[trace.optional(hotWater.option) ?? 'standard'];
  trace.note('information', texts.say('encouraged'));
  return LIMITS.centralGallons;
}

function judgeRun(row: Trace): Verdict {
  const volume = gallons(needRunGallons(row));
  if (volume) return compare(volume, '<=', quantity(mostGallons(row), 'gal'));
  const invalid = invalidPair(row.facts);
  return incomplete(invalid && texts.say('noSuchSize', invalid));
}

export const pipeVolumeRule = defineRule(texts, {
  id: 'pipe-volume',
  code: 'H2',
  citation: cite('N-1', 'N-11.2', 'E-4.2.2.6'),
  advice: true,
  when: (facts) => mayBeResidential(facts) && facts.list(pipes).length > 0,
  judge: (trace) =>
    judgeRows(trace, pipes, judgeRun, {
      things: [...runs(trace.facts).values()].flatMap((run) => run.slice(0, 1)),
      label(first) {
        const name = readField(first, pipe.run);
        return name === undefined ? texts.say('unnamedRun') : verbatim(name);
      },
    }),
});

export const pipeVolumeSheet = defineSheet(texts, 'pipe-volume', schemeTexts.say('group.calculators'), {
  screen: 'calculations',
  when: mayBeResidential,
  parts: [
    {
      list: pipes,
      when: mayBeResidential,
      fields: Object.values(pipe),
      derived: [
        { label: texts.say('column.volume'), unit: 'gal', value: (at) => gallons(needPipeGallons(Trace.quiet(at))) },
        { label: texts.say('column.runVolume'), unit: 'gal', value: (at) => gallons(needRunGallons(Trace.quiet(at))) },
      ],
      verdict: judgeRun,
      carried: [pipe.run, pipe.material],
    },
  ],
  rules: [pipeVolumeRule],
});
