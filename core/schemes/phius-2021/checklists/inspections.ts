import { defineChecklist } from '../../../review/checklist.ts';
import { SCHEME_ID } from '../edition.ts';
import { inspectionTexts as texts } from './inspections.texts.ts';

const photos = { id: 'photos', items: [{ id: 'photos', number: 'E-4.1', document: true }] };

export const foundationInspection = defineChecklist(texts, SCHEME_ID, {
  id: 'foundation',
  stage: 'construction',
  sections: [
    {
      id: 'all',
      items: [
        { id: 'insulation', number: '1a' },
        { id: 'radon', number: '1b', mayNotApply: true },
        { id: 'drainage', number: '1c', mayNotApply: true },
        { id: 'bridges', number: '1d' },
        { id: 'grading', number: '1e' },
      ],
    },
    photos,
  ],
});

export const preDrywallInspection = defineChecklist(texts, SCHEME_ID, {
  id: 'pre-drywall',
  stage: 'construction',
  sections: [
    {
      id: 'all',
      items: [
        { id: 'cavity', number: '2a', mayNotApply: true },
        { id: 'continuous', number: '2b' },
        { id: 'air-barrier', number: '2c' },
        { id: 'grade', number: '2d' },
        { id: 'bridges', number: '2e' },
        { id: 'windows', number: '2f' },
        { id: 'early-test', number: '2g', mayNotApply: true, ruleIds: ['mid-construction-test'] },
      ],
    },
    photos,
  ],
});

export const finalVerification = defineChecklist(texts, SCHEME_ID, {
  id: 'verification',
  stage: 'final',
  sections: [
    {
      id: 'all',
      items: [
        { id: 'insulation', number: 'a' },
        { id: 'ducts', number: 'b' },
        { id: 'shading', number: 'c' },
        { id: 'grading', number: 'd' },
        { id: 'radon', number: 'e', mayNotApply: true },
        { id: 'systems', number: 'f' },
        { id: 'appliances', number: 'g' },
        { id: 'lighting', number: 'h' },
        { id: 'process-loads', number: 'i', mayNotApply: true },
        { id: 'renewables', number: 'j', mayNotApply: true },
        { id: 'infrared', number: 'k' },
        { id: 'programmes', number: 'l' },
      ],
    },
  ],
});
