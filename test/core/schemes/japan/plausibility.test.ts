import { describe, expect, test } from 'vitest';
import { applyChanges, removeThing, setCell } from '../../../../core/review/changes.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { listOf } from '../../../../core/review/project.ts';
import { decisionKey } from '../../../../core/review/result.ts';
import { evaluation, renewables } from '../../../../core/schemes/japan/bels/fields.ts';
import { jpBels } from '../../../../core/schemes/japan/bels/index.ts';
import { startReview } from '../../../../core/schemes/japan/bels/samples.ts';
import { site } from '../../../../core/schemes/japan/common/fields.ts';
import { jpCompliance } from '../../../../core/schemes/japan/compliance/index.ts';
import { mixedSample } from '../../../../core/schemes/japan/compliance/samples.ts';
import { addUse, fillCommonEnergy } from '../../../../core/schemes/japan/energy/build.ts';
import { usePrintout, uses } from '../../../../core/schemes/japan/energy/fields.ts';
import { jpLowCarbon } from '../../../../core/schemes/japan/low-carbon/index.ts';
import { nonResidential, residential } from '../../../../core/schemes/japan/low-carbon/measures/fields.ts';
import { mixedSample as lowCarbonSample } from '../../../../core/schemes/japan/low-carbon/samples.ts';
import { draftOf, si, wordsOf } from '../support.ts';
import { block, start, totals } from './energy/support.ts';

const resultOf = (project, scheme, id) => evaluate(project, scheme).results.find((one) => one.id === id);

function built(sample) {
  const draft = draftOf();
  sample.build(draft);
  return draft;
}

describe('a BELS review of a part', () => {
  test.each([
    [jpCompliance.id, jpCompliance, mixedSample],
    [jpLowCarbon.id, jpLowCarbon, lowCarbonSample],
  ])('holds up %s until the reviewer decides, and again when the figures change', (id, scheme, sample) => {
    const draft = built(sample);
    const isCertifiable = (project) => evaluate(project, scheme).certifiable;
    const bels = startReview(draft, 'building');
    expect(isCertifiable(draft.project)).toBe(true);
    draft.set(bels, evaluation, { unit: 'tenant' });
    const result = resultOf(draft.project, scheme, 'jp-cut-out');
    expect([isCertifiable(draft.project), wordsOf(result, si)]).toEqual([false, expect.stringContaining('a tenant')]);
    expect(isCertifiable(applyChanges(draft.project, [removeThing(bels)]))).toBe(true);

    const decision = {
      outcome: 'pass',
      reason: 'The only shop',
      basis: result.decisionBasis,
      by: 'A',
      at: '2026-06-01T00:00:00.000Z',
    };
    const decide = setCell({ id, kind: 'review' }, decisionKey(result.id), decision);
    expect(isCertifiable(applyChanges(draft.project, [decide]))).toBe(true);
    draft.set(listOf(draft.project, uses.kind)[0], usePrintout.fields, { other: 1234 });
    expect(resultOf(applyChanges(draft.project, [decide]), scheme, 'jp-cut-out').outcome).toBe('needs-decision');
  });
});

describe('figures that look like GJ', () => {
  const outcomeOf = ({ project }, scheme = jpCompliance) => resultOf(project, scheme, 'jp-magnitude')?.outcome;

  test.each([
    [500, 5000, 5000, undefined],
    [500, 4999, 5000, 'needs-decision'],
    [500, 600_000, 4999, 'needs-decision'],
    [undefined, 600, 700, undefined],
  ])('a use of %s m² with a standard of %s and a design of %s: %s', (floorArea, standard, design, outcome) => {
    const draft = start('non-residential');
    addUse(draft, { category: 'office', floorArea }, totals(standard, design));
    startReview(draft, 'building');
    expect([outcomeOf(draft), outcomeOf(draft, jpBels)]).toEqual([outcome, outcome]);
  });

  test.each([
    ['block', 800, undefined],
    ['block', 799, 'needs-decision'],
    ['mixed', 500, undefined],
    ['mixed', 499, 'needs-decision'],
  ])('common parts of a %s of 800 m² with %s MJ: %s', (kind, megajoules, outcome) => {
    const draft = block(kind);
    draft.set(draft.building, site, { floorArea: 800 });
    if (kind === 'mixed') addUse(draft, { category: 'office', floorArea: 300 }, totals(300_000, 200_000));
    fillCommonEnergy(draft, totals(megajoules, megajoules));
    expect(outcomeOf(draft)).toBe(outcome);
  });

  test('the result names the figure and says that the threshold is ours', () => {
    const draft = start('non-residential');
    addUse(draft, { name: 'Shop', category: 'store', floorArea: 500 }, totals(900, 950));
    const words = wordsOf(resultOf(draft.project, jpCompliance, 'jp-magnitude'), si);
    for (const part of ['Shop', 'typed in GJ', '5,000', 'our own']) expect(words).toContain(part);
  });
});

describe('renewables in both reviews', () => {
  test.each([
    ['pv', 'pv', { solarPower: 'none' }, true],
    ['pv', 'none', { solarPower: 'all' }, false],
    ['pv', 'pv', {}, false],
    ['pv', 'solar-thermal', { solarPower: 'surplus', solarHeat: false }, true],
    ['solar-thermal', 'none', { solarPower: 'surplus', solarHeat: true }, false],
    ['none', 'none', { solarPower: 'surplus' }, true],
    ['none', 'none', { solarHeat: true }, true],
    ['none', 'none', { otherRenewables: 'Wind' }, true],
    ['none', 'none', { solarPower: 'none', solarHeat: false }, false],
    ['other-power', 'none', { solarPower: 'none', solarHeat: false }, true],
    ['other-power', 'none', { solarPower: 'none', solarHeat: false, otherRenewables: 'Wind' }, false],
  ])('%s and %s beside %o: warns is %s', (homes, others, answers, warns) => {
    const draft = built(lowCarbonSample);
    draft.set(draft.building, residential.claims, { renewables: homes });
    draft.set(draft.building, nonResidential.claims, { renewables: others });
    draft.set(draft.building, renewables, answers);
    expect(resultOf(draft.project, jpLowCarbon, 'jp-cross-renewables')).toBeUndefined();
    startReview(draft, 'building');
    for (const scheme of [jpBels, jpLowCarbon]) {
      const result = resultOf(draft.project, scheme, 'jp-cross-renewables');
      expect(result && [result.outcome, result.binding]).toEqual(warns ? ['fail', false] : undefined);
    }
  });
});
