// The shared topics judge a whole building. A rating of one part must not wait for the others.
import { dwellings } from '../../../review/building.ts';
import { applyChanges, setCell, type Change } from '../../../review/changes.ts';
import { Facts } from '../../../review/facts.ts';
import { BUILDING, PLACE, type Project, type Thing } from '../../../review/project.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Topic } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { site } from '../common/fields.ts';
import { energy } from '../energy/fields.ts';
import { envelopes } from '../envelope/fields.ts';
import { envelopeOf } from '../envelope/figures.ts';
import { equipmentGrid, openingGrid, partGrid } from '../prescriptive/checks.ts';
import { rowsFor } from '../prescriptive/coverage.ts';
import { evaluation, isUnit, mayRateHomes, mayRatePremises } from './fields.ts';

const THE_BUILDING = { id: BUILDING, kind: BUILDING };
const GRIDS = [partGrid, openingGrid, equipmentGrid];
const narrowed = new WeakMap<Project, Project>();

/** With the other dwellings go their take-offs and their rows, which would otherwise hold for this one. */
function ofOthers(facts: Facts, chosen: Thing): Thing[] {
  const own = new Set([chosen, envelopeOf(facts.at(chosen)), ...GRIDS.flatMap((grid) => rowsFor(facts, grid, chosen))]);
  const lists = [dwellings, envelopes, ...GRIDS.map(({ list }) => list)];
  return lists.flatMap((list) => facts.list(list)).filter((one) => !own.has(one));
}

function leftOut(facts: Facts): Change[] {
  const isMixed = facts.get(site.kind) === 'mixed';
  const homes = facts.list(dwellings);
  const chosen = isUnit('dwelling')(facts) ? homes.find(({ id }) => id === facts.get(evaluation.dwelling)) : undefined;
  return [
    ...(isMixed && !mayRateHomes(facts) ? [setCell(THE_BUILDING, site.kind.key, 'non-residential')] : []),
    ...(isMixed && !mayRatePremises(facts) ? [setCell(THE_BUILDING, site.kind.key, 'block')] : []),
    ...(isUnit('dwelling', 'dwellings')(facts) ? [setCell(THE_BUILDING, energy.commonParts.key, 'not-rated')] : []),
    ...(chosen ? ofOthers(facts, chosen) : []).map((one) => setCell(one, PLACE, null)),
  ];
}

/** The project without what is outside the evaluation unit. Nothing of it is stored. */
export function narrow({ project, reviewId, thing }: Facts): Facts {
  const changes = narrowed.has(project) ? [] : leftOut(new Facts(project, reviewId));
  const view = narrowed.get(project) ?? (changes.length > 0 ? applyChanges(project, changes) : project);
  narrowed.set(project, view);
  return new Facts(view, reviewId, thing);
}

function narrowRule(rule: Rule): Rule {
  const { per } = rule;
  return {
    ...rule,
    when(facts) {
      const view = narrow(facts);
      const isRated = !per || view.project === facts.project || view.list(per).some(({ id }) => id === facts.thing?.id);
      return isRated && view.shows(rule);
    },
    judge: (trace) => rule.judge(new Trace(narrow(trace.facts), undefined, trace.record)),
  };
}

function shownWithin<Part extends { when?: (facts: Facts) => boolean }>(part: Part): Part {
  return { ...part, when: (facts: Facts) => narrow(facts).shows(part) };
}

export function withinUnit(topic: Topic): Topic {
  const sheets = new Map(topic.worksheets?.map((sheet) => [sheet, shownWithin(sheet)]));
  const reports = topic.reports?.map((report) => ({
    ...shownWithin(report),
    worksheets: report.worksheets.map((sheet) => sheets.get(sheet) ?? sheet),
  }));
  const checklists = topic.checklists?.map((checklist) => ({
    ...checklist,
    sections: checklist.sections.map((section) => ({ ...shownWithin(section), items: section.items.map(shownWithin) })),
  }));
  return { ...topic, rules: topic.rules?.map(narrowRule), worksheets: [...sheets.values()], reports, checklists };
}
