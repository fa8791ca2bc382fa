import { defineTexts } from '../../../core/base/messages.ts';

export const climateScreenTexts = defineTexts('climate-screen', {
  none: 'No monthly climate yet',
  noneHelp:
    'Surface humidity and condensation need twelve months of outdoor temperature and humidity. Plumbline comes with no climate data.',
  cell: '{field}, {month}',
  hint: 'Enter moves on; arrows move around. Paste from a spreadsheet, with the months down or across.',
  tooLong:
    'Nothing was pasted: the clipboard has {rows, number} months, and there is room for {room, number} from this row on.',
});
