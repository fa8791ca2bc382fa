// What the choice of route means for a conformity review. Voluntary schemes are not concerned.
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Topic } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import { application, mayHaveDwellings, site } from '../common/fields.ts';
import { dwellingEnvelope } from '../envelope/fields.ts';
import { needPrescriptiveEnvelope, needPrescriptiveEquipment } from './read.ts';
import { takers } from './routes.ts';
import { texts } from './texts.ts';

const EXTENSIONS_RESTRICTED_FROM = '2025-04-01';

const extensionRule: Rule = {
  id: 'prescriptive-extension',
  code: 'S5',
  title: texts.say('extension'),
  section: texts.say('section'),
  citation: texts.say('extension.citation'),
  when: (facts) => mayHaveDwellings(facts) && (facts.get(site.works) ?? 'extension') === 'extension',
  judge(trace) {
    const works = trace.need(site.works);
    const routes = trace.needEach(dwellings, dwellingEnvelope.route);
    if (!works || !routes) return incomplete();
    trace.note('second-hand', texts.say('extension.source'));
    const count = routes.filter((route) => route === 'calculated').length;
    if (count === 0) return pass(texts.say('extension.met'));
    const appliedOn = trace.need(application.appliedOn);
    if (!appliedOn) return incomplete();
    if (appliedOn >= EXTENSIONS_RESTRICTED_FROM) return fail(texts.say('extension.calculated', { count }));
    trace.note('general-knowledge', texts.say('extension.date'));
    return needsDecision(texts.say('extension.earlier'));
  },
};

function isWhollyPrescriptive(facts: Facts): boolean {
  const count = facts.list(dwellings).length;
  const kind = facts.get(site.kind);
  const takenByAll = takers(facts, 'envelope').all.length === count && takers(facts, 'equipment').all.length === count;
  return (kind === 'house' || kind === 'block') && count > 0 && takenByAll;
}

const noReviewRule: Rule = {
  id: 'prescriptive-no-review',
  code: 'S6',
  title: texts.say('noReview'),
  section: texts.say('section'),
  citation: texts.say('noReview.citation'),
  advice: true,
  when: isWhollyPrescriptive,
  judge(trace) {
    const { facts } = trace;
    const isMet = facts.list(dwellings).every((dwelling) => {
      const quiet = Trace.quiet(facts.at(dwelling));
      return needPrescriptiveEnvelope(quiet, 'compliance') && needPrescriptiveEquipment(quiet, 'compliance');
    });
    if (facts.get(site.kind) === 'block') trace.note('information', texts.say('noReview.commonParts'));
    return isMet ? pass(texts.say('noReview.met')) : incomplete(texts.say('noReview.unmet'));
  },
};

export const prescriptiveConformityTopic: Topic = { texts: [texts], rules: [extensionRule, noReviewRule] };
