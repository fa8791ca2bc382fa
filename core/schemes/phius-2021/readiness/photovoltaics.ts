import { apart, meets, quantity } from '../../../base/quantity.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import { compare, incomplete, notApplicable } from '../../../review/verdicts.ts';
import { size } from '../fields.ts';
import { cite } from '../rules/cite.ts';
import { systems } from '../site-facts.ts';
import { schemeTexts } from '../texts.ts';
import { mayLackPv, roof } from './fields.ts';
import { pvRoofFt2 } from './method.ts';
import { readinessTexts as texts } from './texts.ts';

/** It settles whether the readiness items apply. They are answered on the checklist. */
export const pvRule: Rule = {
  id: 'pv-roof',
  code: 'PV1',
  title: texts.say('pv'),
  section: texts.say('section'),
  citation: cite('3.5.4', 'G-2.9'),
  judge(trace) {
    if (trace.need(systems.photovoltaics)) return notApplicable(texts.say('pv.installed'));
    if (trace.optional(roof.roofShaded)) {
      trace.note('own-reading', texts.say('pv.shadeReading'));
      return notApplicable(texts.say('pv.shaded'));
    }
    const given = trace.needAll({ roofFt2: roof.southRoof, icfaFt2: size.icfa });
    if (!given) {
      trace.need(roof.roofShaded);
      return incomplete();
    }
    const [area, least] = [quantity(given.roofFt2, 'ft2'), quantity(pvRoofFt2(given.icfaFt2), 'ft2')];
    trace.step(texts.say('pv.roof'), least, 'table');
    if (meets(area.value, '<', least.value)) return notApplicable(texts.say('pv.small', apart(area, least)));
    trace.need(roof.roofShaded);
    return { ...compare(area, '>=', least), summary: texts.say('pv.required') };
  },
};

export const pvWorksheet: Worksheet = {
  id: 'phius-pv',
  screen: 'calculations',
  group: schemeTexts.say('group.design'),
  title: texts.say('pv'),
  help: texts.say('pv.help'),
  when: mayLackPv,
  parts: [
    {
      id: 'phius-pv',
      title: texts.say('pv.form'),
      when: mayLackPv,
      fields: Object.values(roof),
      derived: [
        {
          label: texts.say('pv.roof'),
          value(facts) {
            const icfaFt2 = facts.get(size.icfa);
            return icfaFt2 === undefined ? undefined : quantity(pvRoofFt2(icfaFt2), 'ft2');
          },
        },
      ],
    },
  ],
  ruleIds: [pvRule.id],
};
