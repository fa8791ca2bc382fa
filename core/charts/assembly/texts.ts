import { defineTexts } from '../../base/messages.ts';

export const assemblyChartTexts = defineTexts('assembly-chart', {});
