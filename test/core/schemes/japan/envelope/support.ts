import { expect } from 'vitest';
import { toNumber } from '../../../../../core/base/exact.ts';
import { dwellings } from '../../../../../core/review/building.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { takeTable } from '../../../../../core/review/office-tables/write.ts';
import { judgeRule } from '../../../../../core/review/rule.ts';
import { Trace } from '../../../../../core/review/trace.ts';
import { site } from '../../../../../core/schemes/japan/common/fields.ts';
import { addEnvelope, setEnvelope } from '../../../../../core/schemes/japan/envelope/build.ts';
import { envelopeTopic, gradeTable } from '../../../../../core/schemes/japan/envelope/index.ts';
import { needEnvelope } from '../../../../../core/schemes/japan/envelope/read.ts';
import { takeOffOf } from '../../../../../core/schemes/japan/envelope/take-off/read.ts';
import { draftOf, si } from '../../support.ts';

export const REVIEW = 'jp-compliance';
export const WALL = { kind: 'wall', facing: 'S', area: 100, u: 0.5 };
export const DOOR = { kind: 'door', facing: 'N', area: 2, u: 2 };

export function caseIn(region, kind = 'house') {
  const draft = draftOf();
  const review = draft.addReview(REVIEW);
  draft.set(draft.building, site, { kind, region: String(region) });
  takeTable(draft, gradeTable);
  const facts = () => new Facts(draft.project, REVIEW);
  const now = ({ id }) => draft.project.things.get(id);
  return {
    draft,
    review,
    facts,
    addDwelling(entries = {}) {
      const added = draft.add(dwellings);
      setEnvelope(draft, added, entries);
      return added;
    },
    addRows: (rows) => addEnvelope(draft, 'A', { parts: [WALL], openings: [DOOR], ...rows }),
    takeOff: (envelope) => takeOffOf(facts(), now(envelope)),
    read(dwelling) {
      const trace = new Trace(facts().at(now(dwelling)));
      return { found: needEnvelope(trace), ...trace.record };
    },
    result: (id) =>
      judgeRule(
        envelopeTopic.rules.find((rule) => rule.id === id),
        facts(),
      )[0],
  };
}

export const gapsOf = ({ missing }) => [...missing.values()].map(({ label }) => si.text(label));

export function expectAbout(figure, printed: string) {
  const decimals = printed.split('.')[1]?.length ?? 0;
  expect((typeof figure === 'number' ? figure : toNumber(figure)).toFixed(decimals)).toBe(printed);
}
