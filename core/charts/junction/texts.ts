import { defineTexts } from '../../base/messages.ts';

export const junctionChartTexts = defineTexts('junction-chart', {});
