// The worksheets of what is entered once for the building.

import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Field } from '../../../review/fields.ts';
import type { Derived, Form, Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { titleOf, workingOf } from '../common/chapter.ts';
import { constructionChapter, legalSunChapter, windowTypeChapter } from './chapters.ts';
import {
  builtBy,
  construction,
  constructions,
  isBalancedSunspace,
  layer,
  layers,
  pane,
  panes,
  space,
  spaces,
} from './construction-fields.ts';
import { constructionTexts } from './construction.texts.ts';
import { constructionOf } from './construction.ts';
import { site } from './fields.ts';
import type { LegalCase } from './legal-u.ts';
import { needConstruction } from './read-constructions.ts';
import { needLegalSun, needWindowType } from './read-windows.ts';
import { envelopeTexts as texts } from './texts.ts';
import {
  byParts,
  legalGlazing,
  legalGlazings,
  shadedBy,
  shading,
  shadings,
  windowType,
  windowTypes,
} from './window-fields.ts';
import { windowUOf } from './window-u.ts';
import { windowTexts } from './window.texts.ts';

const common = { screen: 'calculations', group: texts.say('group'), ruleIds: [] } as const;

/** A form of the fields from `first` to `last`, in the order in which they are declared. */
function formOf(id: string, title: Message, all: Record<string, Field>, first: Field, last: Field): Form {
  const fields = Object.values(all);
  return { id, title, fields: fields.slice(fields.indexOf(first), fields.indexOf(last) + 1) };
}

/** The limit only informs, so nothing is asked for it. */
function legalCaseOf(trace: Trace, isStricter: boolean | undefined): LegalCase | undefined {
  const region = trace.optional(site.region);
  return region && isStricter !== undefined ? { region, isStricter } : undefined;
}

function uColumn<Read>(need: (trace: Trace) => Read | undefined, compute: (read: Read) => { uWm2K: number }): Derived {
  return {
    label: texts.say('column.u'),
    unit: 'W/m2K',
    value(facts) {
      const read = need(Trace.quiet(facts));
      return read === undefined ? undefined : quantity(compute(read).uWm2K, 'W/m2K');
    },
  };
}

export const constructionsSheet: Worksheet = {
  ...common,
  id: 'kr-constructions',
  title: titleOf(constructionChapter),
  help: constructionTexts.say('help'),
  per: constructions,
  parts: [
    {
      list: constructions,
      fields: [construction.name, construction.element, construction.exposure, construction.by],
      derived: [uColumn(needConstruction, constructionOf)],
    },
    formOf(
      'kr-construction',
      constructionTexts.say('form.main'),
      construction,
      construction.u,
      construction.floorHeating,
    ),
    { list: layers, fields: Object.values(layer), when: builtBy('layers') },
    {
      ...formOf(
        'kr-construction-corrections',
        constructionTexts.say('form.corrections'),
        construction,
        construction.surfaces,
        construction.studsPerM2,
      ),
      help: constructionTexts.say('form.corrections.help'),
    },
    { id: 'kr-legal-u', title: texts.say('form.legal'), fields: [site.region, site.apartments] },
  ],
  workings: (facts) => [
    workingOf(constructionChapter, facts, (trace, steps) => {
      const read = needConstruction(trace);
      if (!read) return;
      const isStricter =
        read.element !== 'roof' &&
        trace.optional(read.element === 'wall' ? site.apartments : construction.floorHeating);
      constructionChapter.compute({ ...read, legal: legalCaseOf(trace, isStricter) }, steps);
    }),
  ],
};

export const spacesSheet: Worksheet = {
  ...common,
  id: 'kr-spaces',
  title: titleOf({ code: 'A.2', title: constructionTexts.say('spaces.title') }),
  help: constructionTexts.say('spaces.help'),
  per: spaces,
  parts: [
    { list: spaces, fields: [space.name, space.kind] },
    {
      ...formOf('kr-space', constructionTexts.say('form.space'), space, space.fx, space.shading),
      when: (facts) => facts.get(space.kind) !== undefined,
    },
    { list: panes, fields: Object.values(pane), when: isBalancedSunspace },
  ],
};

export const windowTypesSheet: Worksheet = {
  ...common,
  id: 'kr-window-types',
  title: titleOf(windowTypeChapter),
  help: windowTexts.say('help'),
  per: windowTypes,
  parts: [
    {
      list: windowTypes,
      fields: [windowType.name, windowType.by, windowType.u, windowType.glazing, windowType.g],
      derived: [uColumn(needWindowType, windowUOf)],
    },
    {
      ...formOf(
        'kr-window-parts',
        windowTexts.say('form.parts'),
        windowType,
        windowType.glassArea,
        windowType.panelPsi,
      ),
      when: byParts,
    },
    formOf(
      'kr-window-installed',
      windowTexts.say('form.installed'),
      windowType,
      windowType.double,
      windowType.installCount,
    ),
    formOf('kr-window-sun', windowTexts.say('form.sun'), windowType, windowType.glassShare, windowType.gTotal),
  ],
  workings: (facts) => [
    workingOf(windowTypeChapter, facts, (trace, steps) => {
      const read = needWindowType(trace);
      return (
        read &&
        windowTypeChapter.compute({ ...read, legal: legalCaseOf(trace, trace.optional(site.apartments)) }, steps)
      );
    }),
  ],
};

export const shadingsSheet: Worksheet = {
  ...common,
  id: 'kr-shadings',
  title: titleOf({ code: 'A.3', title: windowTexts.say('shadings.title') }),
  help: windowTexts.say('shadings.help'),
  per: shadings,
  parts: [
    { list: shadings, fields: [shading.name, shading.by] },
    {
      ...formOf('kr-shading', windowTexts.say('form.shading'), shading, shading.winter, shading.obstacleDistance),
      when: (facts) => (facts.get(shading.by) ?? 'none') !== 'none',
    },
    {
      ...formOf(
        'kr-shading-sun',
        windowTexts.say('form.position'),
        shading,
        shading.winterAltitude,
        shading.summerDirect,
      ),
      help: windowTexts.say('form.position.help'),
      when: shadedBy('geometry'),
    },
  ],
};

export const legalSunSheet: Worksheet = {
  ...common,
  id: 'kr-solar-limit',
  title: titleOf(legalSunChapter),
  help: windowTexts.say('legal.help'),
  parts: [
    { id: 'kr-legal-sun', title: windowTexts.say('form.legal'), fields: [site.legalEnvelope] },
    { list: legalGlazings, fields: Object.values(legalGlazing), carried: [legalGlazing.g] },
  ],
  workings: (facts) => [
    workingOf(legalSunChapter, facts, (trace, steps) => {
      const read = needLegalSun(trace);
      return read && legalSunChapter.compute(read, steps);
    }),
  ],
};
