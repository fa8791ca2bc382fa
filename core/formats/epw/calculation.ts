import { z } from 'zod';
import type { Calculation } from '../../base/calculation.ts';
import { Refusal } from '../../base/refusal.ts';
import { hourlyInput } from '../../physics/hourly/input.ts';
import { simulate } from '../../physics/hourly/simulate.ts';
import { hourlyMethodTexts } from '../../physics/hourly/texts.ts';
import { readEpwText } from './read.ts';

const input = hourlyInput.extend({
  weather: hourlyInput.shape.weather.optional().describe('Give this or epw.'),
  epw: z.string().optional().describe('The text of an EPW file.'),
  hourly: z.boolean().optional().describe('Adds the value of each hour.'),
});

/** It stands here and not with the method, because it also takes a weather file. */
export const hourlyCalculation: Calculation<z.infer<typeof input>> = {
  name: 'hourly',
  title: hourlyMethodTexts.say('calculation'),
  input,
  run({ epw, weather: given, hourly, ...rest }) {
    const file = epw === undefined ? undefined : readEpwText(epw);
    const weather = file?.weather ?? given;
    if (!weather || (file && given)) throw new Refusal(hourlyMethodTexts.say('oneWeather'), { path: ['weather'] });
    const { rooms, building, wasteHeat, outdoorC, ...others } = simulate({ ...rest, weather });
    const plain = ({ summary, ...series }: { summary: object }) => {
      const lists = Object.entries<Float64Array>(series).map(([name, values]) => [name, [...values]] as const);
      return { ...summary, ...(hourly && { hourly: Object.fromEntries(lists) }) };
    };
    return {
      building: plain(building),
      rooms: rooms.map((room, index) => ({ name: rest.rooms[index]?.name, ...plain(room) })),
      ...(wasteHeat && { wasteHeat: plain(wasteHeat) }),
      ...(hourly && { outdoorC: [...outdoorC] }),
      ...others,
      weatherRemarks: file?.remarks ?? [],
    };
  },
};
