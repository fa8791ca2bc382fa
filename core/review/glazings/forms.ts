import { within } from '../lists.ts';
import type { Form, ListUse } from '../scheme.ts';
import {
  anglePoint,
  glazingAngles,
  hasTypedCurve,
  gasGap,
  glazing,
  glazingGaps,
  glazingPanes,
  glazings,
  glazingShades,
  pane,
  shade,
} from './fields.ts';
import { glazingTexts as texts } from './texts.ts';

const { transmittance, reflectanceFront, reflectanceBack, absorptance, ...thermal } = pane;

export const GLAZING_FORMS = {
  general: {
    id: 'glazing-general',
    title: glazings.one,
    fields: [glazing.name, glazing.tilt, glazing.indoorFilm, glazing.height],
  },
  panes: { list: glazingPanes, fields: Object.values(thermal) },
  gaps: { list: glazingGaps, fields: Object.values(gasGap) },
  solar: {
    id: 'glazing-solar',
    title: texts.say('solarData'),
    fields: [glazing.opticsOf, glazing.stackTransmittance],
  },
  optics: {
    list: glazingPanes,
    title: within(texts.say('solarData'), glazingPanes.title),
    help: texts.say('solarData.help'),
    fields: [transmittance, reflectanceFront, reflectanceBack, absorptance],
  },
  shade: { id: 'glazing-shade', title: glazingShades.one, fields: Object.values(shade) },
  shadeGap: { id: 'glazing-shade-gap', title: glazingShades.title, fields: [glazing.catalogueUg] },
  gTot: {
    id: 'glazing-g-tot',
    title: texts.say('gTotTitle'),
    fields: [
      glazing.gTotFrom,
      glazing.position,
      glazing.closedTransmittance,
      glazing.closedReflectance,
      glazing.slatsAt45,
      glazing.gTotUg,
      glazing.gTotG,
      glazing.gTot,
      glazing.gTotMethod,
    ],
  },
  curve: { id: 'glazing-curve', title: texts.say('angles'), fields: [glazing.curveFrom, glazing.season] },
  points: { list: glazingAngles, when: hasTypedCurve, fields: Object.values(anglePoint) },
  sun: {
    id: 'glazing-sun',
    title: texts.say('sunPosition'),
    fields: [
      glazing.altitude,
      glazing.azimuth,
      glazing.direct,
      glazing.diffuse,
      glazing.frameShare,
      glazing.frameGain,
      glazing.frameGainDiffuse,
      glazing.shadow,
      glazing.shadowDiffuse,
    ],
  },
} satisfies Record<string, Form | ListUse>;
