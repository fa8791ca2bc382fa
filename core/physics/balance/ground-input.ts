import { z } from 'zod';

const uValue = z.number().positive().max(50);
const areaM2 = z.number().min(0).max(1e7);

const footprint = {
  areaM2: z.number().positive().max(1e7),
  perimeterM: z.number().min(0).max(1e6).describe('The exposed part.'),
};

const basement = {
  ...footprint,
  floorUValue: uValue.describe('Of the lowest floor, on the soil.'),
  depthM: z.number().min(0).max(50).describe('Of that floor below grade.'),
  wallUValue: uValue.describe('Below grade.'),
};

const aboveGrade = {
  ceilingUValue: uValue.describe('Of the heated zone’s floor.'),
  wallAboveHeightM: z.number().min(0).max(50),
  wallAboveUValue: uValue,
};

const edgeInsulation = z.strictObject({
  position: z.enum(['horizontal', 'vertical']),
  widthM: z.number().min(0).max(50),
  thicknessM: z.number().min(0).max(5),
  conductivity: z.number().positive().max(10),
});

export const foundationInput = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('slab'),
    ...footprint,
    floorUValue: uValue,
    edgeInsulation: edgeInsulation.optional(),
  }),
  z.strictObject({ kind: z.literal('heated-basement'), ...basement }),
  z.strictObject({
    kind: z.literal('unheated-basement'),
    ...basement,
    ...aboveGrade,
    volumeM3: z.number().min(0).max(1e8),
    airChange: z.number().min(0).max(50),
  }),
  z.strictObject({
    kind: z.literal('crawl-space'),
    ...footprint,
    floorUValue: uValue.describe('Of the crawl space’s own floor.'),
    ...aboveGrade,
    openingAreaM2: areaM2,
    windSpeedMS: z.number().min(0).max(50),
    windShield: z.number().min(0).max(1),
  }),
]);

const degreeHours = z.number().min(-1000).max(1000);

export const groundInput = z.strictObject({
  conductivity: z.number().min(0.05).max(10).optional().describe('Of the soil. By default 2 W/(m·K).'),
  heatCapacityMJM3K: z.number().min(0.1).max(10).optional().describe('By default 2.'),
  foundations: z.array(foundationInput).max(20).describe('With none, a series is estimated from the air’s.'),
  temperatureC: z.array(z.number().min(-70).max(60)).length(12).optional().describe('Overrides the calculated series.'),
  heatingDegreeHoursKKh: degreeHours
    .optional()
    .describe('Override: shifts the series to this over the heating period.'),
  coolingDegreeHoursKKh: degreeHours.optional().describe('Override: the same over the year, at the cooling set point.'),
});

export type Foundation = z.infer<typeof foundationInput>;
export type GroundInput = z.infer<typeof groundInput>;
