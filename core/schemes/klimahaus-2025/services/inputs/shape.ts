import { meets, quantity } from '../../../../base/quantity.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { fail, incomplete, needsDecision, pass } from '../../../../review/verdicts.ts';
import { annex, cite } from '../../cite.ts';
import { site } from '../../fields.ts';
import { allOf, checkGiven, checkSafeSide, checkYes } from '../checks.ts';
import { declareIn, eachRow, ifYes, INPUTS, mayHave } from '../declare.ts';
import { model, NORTHERLY, shade, shades } from './fields.ts';
import { inputTexts as texts } from './texts.ts';

const { rule, form, sheet } = declareIn(texts, INPUTS);
const SHADED_ABOVE_RATIO = 2;

function judgeDormers(trace: Trace): Verdict {
  const zone = trace.need(site.zone);
  if (zone && zone !== 'E' && zone !== 'F') return fail(texts.say('dormerZone'));
  const roofU = trace.need(model.roofU);
  return allOf(
    roofU === undefined ? checkGiven(trace, model.dormerU) : checkSafeSide(trace, model.dormerU, '<=', roofU, 3),
    checkYes(trace, model.dormerSolved),
    zone !== 'F' && checkYes(trace, model.dormerShaded),
    checkYes(trace, model.dormersAlike),
  );
}

function isShaded(row: Trace): boolean | undefined {
  const kind = row.need(shade.kind);
  if (kind === 'fixed') return true;
  const facing = row.need(shade.facing);
  if (!kind || !facing) return undefined;
  if (NORTHERLY.includes(facing)) return false;
  const given = row.needAll({ depth: shade.depth, distance: shade.distance });
  if (!given) return undefined;
  const ratio = given.depth / given.distance;
  row.step(texts.say('shadeRatio'), { ...quantity(ratio, 'none', 2), apartFrom: SHADED_ABOVE_RATIO });
  return meets(ratio, '>', SHADED_ABOVE_RATIO);
}

function judgeShade(row: Trace): Verdict {
  const [isDue, isUsed] = [isShaded(row), row.need(shade.usedShaded)];
  if (isDue === undefined || isUsed === undefined) return incomplete();
  if (isDue === isUsed) return pass();
  return isDue ? fail(texts.say('shadeMissing')) : needsDecision(texts.say('shadeNeedless'));
}

const { omitsDormers, dormerU, roofU, dormerSolved, dormerShaded, dormersAlike, hasShading } = model;

export const shapeSheet = sheet('shape', {
  parts: [
    form('dormers', [omitsDormers, dormerU, roofU, dormerSolved, dormerShaded, dormersAlike]),
    form('shading', [hasShading]),
    { list: shades, when: mayHave(hasShading), fields: Object.values(shade), verdict: judgeShade },
  ],
  rules: [
    rule({ id: 'dormers', code: 'K32', citation: cite(annex('A.9')), judge: ifYes(omitsDormers, judgeDormers) }),
    rule({
      id: 'winter-shading',
      code: 'K33',
      citation: cite(annex('A.12')),
      judge: eachRow(hasShading, shades, judgeShade),
    }),
  ],
});
