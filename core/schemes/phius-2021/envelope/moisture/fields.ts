import { assemblies } from '../../../../review/assemblies/fields.ts';
import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field, type ChoiceField } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { REVIEW } from '../../../../review/project.ts';
import { climate } from '../../site-facts.ts';
import { limitsIn, RETARDERS } from './appendix-b.ts';
import { moistureFieldTexts as texts } from './fields.texts.ts';

type When = (facts: Facts) => boolean;

const WALL_KINDS = [
  'cavity',
  'hybrid',
  'outboard',
  'impermeable',
  'insensitive',
  'below-grade',
  'masonry',
  'double-stud',
  'other',
] as const;
const ROOF_KINDS = ['hybrid', 'compact', 'attic', 'outboard', 'impermeable', 'permeable', 'other', 'none'] as const;
const FLOOR_KINDS = ['slab', 'impermeable', 'cavity', 'hybrid', 'other', 'none'] as const;

function is<Option extends string>(choice: ChoiceField<Option>, ...options: NoInfer<Option>[]): When {
  return (facts) => facts.shows(choice) && options.some((option) => option === facts.get<ChoiceField>(choice));
}

const layerR = (when: When) => field.number('h·ft2·F/Btu', { min: 0, max: 1000, when });
const divisorR = (when: When) => field.number('h·ft2·F/Btu', { min: 0.1, max: 1000, when });
const layersFrom = (when: When) => field.reference(() => assemblies, { when });
const inches = (when: When) => field.number('in', { min: 0, when });

/** The columns that every assembly has, and a way to show others only for some kinds under Appendix B. */
function defineAssembly<const Kind extends string>(on: string, kinds: readonly Kind[]) {
  const head = defineFields(texts, on, {
    name: field.text(),
    kind: field.choice(kinds),
    route: field.choice(['appendix-b', 'simulation', 'engineer']),
  });
  const hasReport = is(head.route, 'simulation', 'engineer');
  const proof = defineFields(texts, on, {
    report: field.text({ when: hasReport }),
    reportPasses: field.yesNo({ when: hasReport }),
  });
  const forKinds = (...wanted: Kind[]): When => {
    const isWanted = is<Kind>(head.kind, ...wanted);
    return (facts) => isWanted(facts) && !hasReport(facts);
  };
  return { head, proof, forKinds };
}

function mayAllowClass3(facts: Facts): boolean {
  const zone = facts.get(climate.climateZone);
  return zone === undefined || limitsIn(zone).cavityWall?.sheathingPerm !== undefined;
}

/** What the rules for framed walls read, which a suspended floor follows too. */
function defineFramed(on: string, shows: Record<'retarder' | 'cavity' | 'hybrid' | 'exteriorR', When>) {
  const layers = defineFields(texts, on, {
    retarder: field.choice(RETARDERS, { when: shows.retarder }),
    assembly: layersFrom(shows.exteriorR),
    exteriorR: layerR(shows.exteriorR),
    cavityR: divisorR(shows.hybrid),
  });
  const hasClass3 = is(layers.retarder, 'class-3');
  const { cladding } = defineFields(texts, on, {
    cladding: field.choice(['vented', 'masonry', 'unvented'], {
      when: (facts) => shows.cavity(facts) && hasClass3(facts) && mayAllowClass3(facts),
    }),
  });
  const isVented = is(cladding, 'vented', 'masonry');
  const outside = defineFields(texts, on, {
    claddingGap: inches(isVented),
    sheathingPerm: field.number('perm', { min: 0, when: isVented }),
    outerBarrier: field.yesNo({ when: is(layers.retarder, 'class-1') }),
  });
  return { ...layers, cladding, ...outside };
}

export type FramedFields = ReturnType<typeof defineFramed>;

function defineWall(on: string) {
  const { head, proof, forKinds } = defineAssembly(on, WALL_KINDS);
  const framed = defineFramed(on, {
    retarder: forKinds('cavity', 'hybrid', 'outboard'),
    cavity: forKinds('cavity'),
    hybrid: forKinds('hybrid'),
    exteriorR: forKinds('hybrid', 'outboard'),
  });
  const own = defineFields(texts, on, {
    framing: field.choice(['2x4', '2x6', 'other'], { when: forKinds('hybrid') }),
    totalR: divisorR(forKinds('outboard')),
    confirmed: field.yesNo({ when: forKinds('below-grade', 'masonry') }),
  });
  return { ...head, ...framed, ...own, ...proof };
}

function defineRoof(on: string) {
  const { head, proof, forKinds } = defineAssembly(on, ROOF_KINDS);
  const own = defineFields(texts, on, {
    retarder: field.choice(RETARDERS, { when: forKinds('hybrid', 'compact', 'attic', 'outboard') }),
    assembly: layersFrom(forKinds('hybrid', 'outboard')),
    exteriorR: layerR(forKinds('hybrid', 'outboard')),
    totalR: divisorR(forKinds('hybrid', 'outboard')),
    ventGap: inches(forKinds('compact', 'attic')),
    meanHeight: inches(forKinds('attic')),
    foam: field.choice(['xps', 'polyiso', 'eps', 'other'], { when: forKinds('outboard') }),
  });
  const boards = defineFields(texts, on, { foamThickness: inches(is(own.foam, 'xps', 'polyiso', 'eps')) });
  return { ...head, ...own, ...boards, ...proof };
}

function defineFloor(on: string) {
  const { head, proof, forKinds } = defineAssembly(on, FLOOR_KINDS);
  const { exposure } = defineFields(texts, on, {
    exposure: field.choice(['plumbing', 'reachable', 'closed'], { when: forKinds('cavity', 'hybrid') }),
  });
  const own = defineFields(texts, on, {
    permeableThickness: inches(is(exposure, 'plumbing', 'closed')),
    waterLayer: field.yesNo({ when: is(exposure, 'plumbing') }),
    confirmed: field.yesNo({ when: forKinds('slab') }),
  });
  const isLikeWall = is(exposure, 'reachable');
  const hybrid: When = (facts) => isLikeWall(facts) && facts.get(head.kind) === 'hybrid';
  const cavity: When = (facts) => isLikeWall(facts) && facts.get(head.kind) === 'cavity';
  const framed = defineFramed(on, { retarder: isLikeWall, cavity, hybrid, exteriorR: hybrid });
  return { ...head, exposure, ...own, ...framed, ...proof };
}

export const wall = defineWall('phius-wall');
export const roof = defineRoof('phius-roof');
export const floor = defineFloor('phius-floor');

export const walls = defineList(texts, { kind: wall.kind.on, parent: REVIEW, fields: wall, name: wall.name });
export const roofs = defineList(texts, { kind: roof.kind.on, parent: REVIEW, fields: roof, name: roof.name });
export const floors = defineList(texts, { kind: floor.kind.on, parent: REVIEW, fields: floor, name: floor.name });

export type Assemblies = typeof walls | typeof roofs | typeof floors;
