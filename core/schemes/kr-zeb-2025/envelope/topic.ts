import type { Topic } from '../../../review/topic.ts';
import { calculationOf } from '../common/chapter.ts';
import {
  constructionChapter,
  legalSunChapter,
  opaqueChapter,
  windowsChapter,
  windowTypeChapter,
  zoningChapter,
} from './chapters.ts';
import { constructionTexts } from './construction.texts.ts';
import { constructionsSheet, legalSunSheet, shadingsSheet, spacesSheet, windowTypesSheet } from './kit-sheets.ts';
import { stepTexts } from './steps.texts.ts';
import { envelopeTexts } from './texts.ts';
import { windowTexts } from './window.texts.ts';
import { opaqueSheet, windowsSheet, zoningSheet } from './zone-sheets.ts';

export const envelopeTopic: Topic = {
  texts: [envelopeTexts, constructionTexts, windowTexts, stepTexts],
  worksheets: [
    constructionsSheet,
    spacesSheet,
    windowTypesSheet,
    shadingsSheet,
    legalSunSheet,
    zoningSheet,
    opaqueSheet,
    windowsSheet,
  ],
  calculations: [
    calculationOf(zoningChapter),
    calculationOf(constructionChapter),
    calculationOf(opaqueChapter),
    calculationOf(windowTypeChapter),
    calculationOf(windowsChapter),
    calculationOf(legalSunChapter),
  ],
};
