import type { Message } from '../../../base/messages.ts';
import type { Fields, NumberField } from '../../../review/fields.ts';
import type { Form, Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { judgeRoom } from './cross-ventilation.ts';
import { claimsCross, cooling, hotWater, house, lighting, pv, room, rooms, typed, ventilation } from './fields.ts';
import { RULES } from './rules.ts';
import { coolingTerm, hotWaterTerm, pvTerm, type Term } from './terms.ts';
import { sheetTexts as texts } from './texts.ts';

const form = (id: string, title: Message, fields: Fields): Form => ({
  id: `jp-sheet-${id}`,
  title,
  fields: Object.values(fields),
});

/** Shows just while the term asks for the figure. */
const typedForm = (id: string, term: Term, wanted: NumberField): Form => ({
  ...form(`typed-${id}`, texts.say('form.typed'), { wanted }),
  help: texts.say('form.typed.help'),
  when(facts) {
    const trace = new Trace(facts);
    term(trace);
    const { inputs, missing } = trace.record;
    return [...inputs.values(), ...missing.values()].some(({ target }) => target.key === wanted.key);
  },
});

export const lookUpSheet: Worksheet = {
  id: 'jp-sheet',
  screen: 'calculations',
  title: texts.say('section'),
  help: texts.say('source'),
  parts: [
    form('house', texts.say('form.house'), house),
    form('cooling', texts.say('cooling'), cooling),
    { list: rooms, when: claimsCross, fields: Object.values(room), verdict: judgeRoom },
    typedForm('central', coolingTerm, typed.typedCentral),
    typedForm('rooms', coolingTerm, typed.typedOtherRooms),
    form('hot-water', texts.say('hotWater'), hotWater),
    typedForm('hot-water', hotWaterTerm, typed.typedHotWater),
    form('ventilation', texts.say('ventilation'), ventilation),
    form('lighting', texts.say('lighting'), lighting),
    form('pv', texts.say('pv'), pv),
    typedForm('pv', pvTerm, typed.typedPv),
    form('reference', texts.say('form.reference'), { reference: typed.reference }),
  ],
  ruleIds: RULES.map(({ id }) => id),
};
