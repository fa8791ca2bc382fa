import { defineTexts } from '../../base/messages.ts';

export const simulationChartTexts = defineTexts('simulation-chart', {});
