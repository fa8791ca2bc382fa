import { Option } from 'commander';
import { createTranslator } from '../../../core/base/translator.ts';
import { parseDecimal } from './airtightness-options.ts';
import { inspectTexts as texts } from './inspect.texts.ts';
import { commandTexts } from './texts.ts';

/** By the name of the field that takes the same figure in the app. */
export const FIGURE_FLAGS = {
  internalGainsWM2: '--internal-gains-w-m2',
  summerInternalGainsWM2: '--summer-internal-gains-w-m2',
  shadingWinter: '--shading-winter',
  shadingSummer: '--shading-summer',
  groundHeating: '--ground-heating-kkh',
  groundCooling: '--ground-cooling-kkh',
  floorAreaM2: '--floor-area-m2',
  netVolumeM3: '--net-volume-m3',
  n50: '--n50',
  occupants: '--occupants',
  heatCapacityWhM2K: '--heat-capacity-wh-m2k',
  reductionFactor: '--reduction-factor',
  exhaustM3h: '--exhaust-m3h',
  gridFactor: '--grid-factor',
} as const;

export type FigureName = keyof typeof FIGURE_FLAGS;
export const FIGURE_NAMES = Object.keys(FIGURE_FLAGS) as FigureName[];

const translator = createTranslator([texts, commandTexts]);

export const inspectHelp = (key: Parameters<typeof texts.say>[0]) => translator.text(texts.say(key));
const sharedHelp = (key: Parameters<typeof commandTexts.say>[0]) => translator.text(commandTexts.say(key));

/** Where commander puts the option's value. */
export const attributeOf = (name: FigureName) => new Option(FIGURE_FLAGS[name]).attributeName();

export function inspectOptions(): Option[] {
  return [
    new Option('--case <number>', inspectHelp('option.case')),
    new Option('--balance', inspectHelp('option.balance')),
    new Option('--climate <file>', inspectHelp('option.climate')),
    ...FIGURE_NAMES.map((name) =>
      new Option(`${FIGURE_FLAGS[name]} <number>`, inspectHelp(`option.${name}`)).argParser(parseDecimal),
    ),
    new Option('--units <system>', inspectHelp('option.units')).choices(['si', 'us']),
    new Option('--json', sharedHelp('option.json')),
    new Option('--pdf <out>', inspectHelp('option.pdf')),
    new Option('--reviewer <name>', sharedHelp('option.reviewer')),
    new Option('--office <name>', sharedHelp('option.office')),
    new Option('--paper <size>', sharedHelp('option.paper')).choices(['a4', 'letter']),
  ];
}
