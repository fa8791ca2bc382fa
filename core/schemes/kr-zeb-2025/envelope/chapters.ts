import { z } from 'zod';
import type { Chapter } from '../common/chapter.ts';
import { climate } from '../data/climate.ts';
import { construction } from './construction-input.ts';
import { constructionTexts } from './construction.texts.ts';
import { constructionOf } from './construction.ts';
import { envelopeOf } from './envelope.ts';
import { glazedParts, zoneEnvelope, zoneSize } from './input.ts';
import { legalSun, legalSunOf } from './legal-sun.ts';
import { besideLimit, legalCase } from './legal-u.ts';
import { within } from './ranges.ts';
import { stepTexts } from './steps.texts.ts';
import { opticsOf } from './sun.ts';
import { logOf, refusal } from './taking-down.ts';
import { envelopeTexts as texts } from './texts.ts';
import { windowType } from './window-input.ts';
import { windowUOf } from './window-u.ts';
import { windowTexts } from './window.texts.ts';
import { windowsOf } from './windows.ts';
import { joiningOf, volumeOf } from './zoning.ts';

const define = <Input>(chapter: Chapter<Input>) => chapter;

export const zoningChapter = define({
  code: 'A.1',
  name: 'kr-zoning',
  title: texts.say('zoning.title'),
  input: zoneSize.extend({ buildingM2: within('volumeM3').optional() }),
  compute(input, steps) {
    const volumeM3 = volumeOf(input, steps);
    if (input.buildingM2 === undefined) return { volumeM3 };
    if (input.buildingM2 < input.areaM2) throw refusal('bad.buildingArea');
    const joining = joiningOf(input.areaM2, input.buildingM2);
    logOf(steps)?.add('share', joining.percent, 'percent');
    steps?.add(stepTexts.say('joining'), stepTexts.say(`join.${joining.mayJoin}`));
    return { volumeM3, ...joining };
  },
});

export const constructionChapter = define({
  code: 'A.2',
  name: 'kr-construction',
  title: constructionTexts.say('title'),
  input: construction.extend({ legal: legalCase.optional() }),
  compute(input, steps) {
    const { element, isIndirect = false, legal } = input;
    const result = constructionOf(input, steps);
    return { ...result, legal: legal && besideLimit(result.uWm2K, element, isIndirect, legal, steps) };
  },
});

export const opaqueChapter = define({
  code: 'A.2',
  name: 'kr-envelope',
  title: texts.say('opaque.title'),
  input: z.strictObject({ envelope: zoneEnvelope, climate }),
  compute: (input, steps) => envelopeOf(input.envelope, input.climate, steps),
});

export const windowTypeChapter = define({
  code: 'A.3',
  name: 'kr-window-type',
  title: windowTexts.say('title'),
  input: windowType.extend({ legal: legalCase.optional() }),
  compute(input, steps) {
    const { legal } = input;
    const result = windowUOf(input, logOf(steps));
    const beside = (isIndirect: boolean) =>
      legal && besideLimit(result.productUWm2K, 'window', isIndirect, legal, steps);
    return { ...result, legalDirect: beside(false), legalIndirect: beside(true), ...opticsOf(input, logOf(steps)) };
  },
});

export const windowsChapter = define({
  code: 'A.3',
  name: 'kr-windows',
  title: texts.say('windows.title'),
  input: glazedParts.extend({ climate }),
  compute: (input, steps) => windowsOf(input, input.climate, steps),
});

export const legalSunChapter = define({
  code: 'A.3',
  name: 'kr-solar-limit',
  title: windowTexts.say('legal.title'),
  input: legalSun,
  compute: legalSunOf,
});
