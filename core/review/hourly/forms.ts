// The forms and grids of a model's inputs, for the screen and the annex.

import type { Form, ListUse } from '../scheme.ts';
import * as own from './fields.ts';
import { construction, glass, hourlyModel, opening, room, surface } from './fields.ts';
import { hourlyModelTexts as texts } from './texts.ts';

const whole = (list: ListUse['list']): ListUse => ({ list, fields: Object.values(list.fields) });
const titled = (key: 'model' | 'coefficients' | 'sun' | 'glass') => ({
  title: texts.say(`part.${key}`),
  help: texts.say(`part.${key}.help`),
});
const hasAny = (list: ListUse['list']): Pick<ListUse, 'when'> => ({ when: (facts) => facts.list(list).length > 0 });

const plant = (mode: own.Mode): ListUse => ({
  list: own.rooms,
  title: texts.say(`part.${mode}`),
  help: texts.say('part.plant.help'),
  ...hasAny(own.rooms),
  fields: [room.name, room[`${mode}SetPoint`], room[`${mode}Schedule`], room[`${mode}Capacity`], room[`${mode}Cop`]],
});

const MODEL_FORM: Form = {
  id: 'hourly-model',
  ...titled('model'),
  fields: Object.values(hourlyModel).filter((one) => one !== hourlyModel.weather && one !== hourlyModel.weatherFile),
};

export const INPUT_PARTS = ['setup', 'rooms', 'surfaces', 'windows', 'use', 'schedules'] as const;
export type InputPart = (typeof INPUT_PARTS)[number];

/** A grid whose list does not stand in the model itself is shown once for each glass type or schedule. */
export const INPUTS: Readonly<Record<InputPart, readonly (Form | ListUse)[]>> = {
  setup: [MODEL_FORM],
  rooms: [{ list: own.rooms, fields: [room.name, room.volume, room.furniture] }, plant('heating'), plant('cooling')],
  surfaces: [
    {
      list: own.constructions,
      fields: [
        construction.name,
        construction.assembly,
        construction.beyond,
        construction.groundTemperature,
        construction.groundSchedule,
      ],
    },
    {
      list: own.constructions,
      ...titled('coefficients'),
      ...hasAny(own.constructions),
      fields: [
        construction.name,
        construction.convection,
        construction.emittance,
        construction.outerCoefficient,
        construction.farConvection,
        construction.farEmittance,
        construction.absorptance,
      ],
    },
    {
      list: own.surfaces,
      fields: [
        surface.name,
        surface.room,
        surface.construction,
        surface.area,
        surface.tilt,
        surface.azimuth,
        surface.otherRoom,
      ],
      carried: [surface.room],
    },
    {
      list: own.surfaces,
      ...titled('sun'),
      ...hasAny(own.surfaces),
      fields: [surface.name, surface.room, surface.sunShare, surface.otherSunShare],
    },
  ],
  windows: [
    { list: own.glasses, fields: [glass.name, glass.glazing, glass.panes, glass.convection, glass.outerCoefficient] },
    {
      list: own.glasses,
      ...titled('glass'),
      when: (facts) => facts.list(own.glasses).some((one) => own.isTypedGlass(facts.at(one))),
      fields: [glass.name, glass.emittance, glass.outerEmittance, glass.gap1, glass.gap2, glass.gap3],
    },
    { ...whole(own.opticsRows), when: own.isTypedGlass },
    { ...whole(own.openings), carried: [opening.room, opening.glass] },
  ],
  use: [whole(own.flows), whole(own.gains)],
  schedules: [whole(own.schedules), whole(own.periods), whole(own.holidays)],
};
