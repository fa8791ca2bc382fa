import { z } from 'zod';
import type { Calculation } from '../../../base/calculation.ts';
import { toNumber } from '../../../base/exact.ts';
import { Refusal } from '../../../base/refusal.ts';
import { balanceOf, designGj, indicesOf, limitGj } from '../energy/method.ts';
import { highestMet, homeMarks, meetsZehLevel } from './method/marks.ts';
import { starsOf } from './method/stars.ts';
import { ratesOf } from './read-energy.ts';
import { belsTexts as texts } from './texts.ts';

const INDUCTION = { factor: 0.8, grade: 5 };
const COMPLIANCE = { factor: 1, grade: 4 };
const megajoules = z.number().min(0).max(1e12);

const input = z.strictObject({
  unit: z.enum(['house', 'dwelling', 'block']),
  envelopeGrade: z.int().min(1).max(7).nullable().describe('The worst dwelling’s. Null in region 8, below grade 4'),
  standardMj: megajoules.positive().describe('Without other energy; a block’s includes any common parts'),
  designMj: megajoules.describe('Without other energy, PV and cogeneration'),
  otherMj: megajoules,
  pvOwnUseMj: megajoules.default(0),
  pvGeneratedMj: megajoules.optional().describe('By default, what is used on site'),
  cgsMj: megajoules.default(0).describe('Cogeneration: own use, and the deduction for sold power'),
  hasRenewables: z.boolean().optional().describe('By default, whether PV generates anything'),
  sellsAllPower: z.boolean().default(false),
  isOnEligibleSite: z
    .boolean()
    .default(false)
    .describe('For a house’s ZEH Oriented: heavy snow, or a narrow urban lot'),
});

export const energyCalculation: Calculation<z.output<typeof input>> = {
  name: 'jp-energy',
  title: texts.say('calculation'),
  input,
  run(given) {
    const { unit, pvOwnUseMj, pvGeneratedMj = pvOwnUseMj, hasRenewables = pvGeneratedMj > 0 } = given;
    if (pvOwnUseMj > (given.sellsAllPower ? 0 : pvGeneratedMj)) {
      throw new Refusal(texts.say('calculation.ownUse'), { path: ['pvOwnUseMj'] });
    }
    const grade = given.envelopeGrade ?? 0;
    const balance = balanceOf(given);
    const indices = indicesOf(balance);
    const rates = ratesOf(indices);
    const [design, limit] = [designGj(balance, 'own-use').value, limitGj(balance, COMPLIANCE.factor).value];
    const induction = { design: designGj(balance, 'none').value, limit: limitGj(balance, INDUCTION.factor).value };
    const meetsEnvelope = grade >= INDUCTION.grade;
    const home = {
      ...given,
      kind: unit,
      rates,
      meetsEnvelope,
      hasRenewables,
      isCalculated: true,
      leavesOutCommonParts: false,
    };
    return {
      designGj: toNumber(design),
      limitGj: toNumber(limit),
      bei: toNumber(indices.bei1.value),
      meetsCompliance: design.lte(limit) && grade >= COMPLIANCE.grade,
      inductionDesignGj: toNumber(induction.design),
      inductionLimitGj: toNumber(induction.limit),
      inductionBei: toNumber(indices.bei0.value),
      meetsInduction: induction.design.lte(induction.limit) && meetsEnvelope,
      ratesPercent: rates,
      stars: starsOf(rates, { isHome: true, usesOwnSolarPower: pvOwnUseMj > 0 }),
      meetsZehLevel: meetsZehLevel(home),
      mark: highestMet(homeMarks(home))?.name ?? null,
    };
  },
};
