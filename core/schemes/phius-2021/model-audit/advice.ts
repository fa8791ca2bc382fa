import { sentences } from '../../../base/texts.ts';
import { findingOf } from '../../../review/energy-models/hits/findings.ts';
import { hitsOf } from '../../../review/energy-models/hits/hit.ts';
import { currentSubmission } from '../../../review/energy-models/read.ts';
import { stateOf } from '../../../review/findings/thread.ts';
import type { Rule } from '../../../review/rule.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { mayBeModelled } from '../fields.ts';
import { cite } from '../rules/cite.ts';
import { modelAudit } from './run.ts';
import { auditTexts as texts } from './texts.ts';

export const auditAdviceRule: Rule = {
  id: 'model-audit',
  code: '§6',
  title: texts.say('advice'),
  section: texts.say('advice.section'),
  citation: cite('6'),
  advice: true,
  offCertificate: true,
  when: (facts) => mayBeModelled(facts) && currentSubmission(facts.project) !== undefined,
  judge(trace) {
    const { project } = trace.facts;
    const submission = currentSubmission(project);
    if (!submission?.model) return incomplete(submission?.problem);
    trace.use(texts.say('advice.model'), submission.label, { thingId: submission.id });
    trace.note('own-reading', texts.say('advice.reading'));
    const checks = modelAudit.check(submission.model, trace.facts);
    const findings = hitsOf(checks).flatMap((hit) => (hit.grade === 'F' ? [findingOf(project, hit)] : []));
    trace.step(texts.say('advice.faults'), findings.length);
    const unraised = findings.filter((one) => !one).length;
    const closed = findings.filter((one) => one && stateOf(project, one) === 'closed').length;
    const open = [
      ...(unraised > 0 ? [texts.say('advice.unraised', { count: unraised })] : []),
      ...(closed > 0 ? [texts.say('advice.closed', { count: closed })] : []),
    ];
    if (open.length > 0) return fail(sentences(open));
    const count = checks.filter(({ state }) => state === 'not-checkable').length;
    const unchecked = count > 0 ? [texts.say('advice.unchecked', { count, total: checks.length })] : [];
    const summary = sentences([texts.say(findings.length > 0 ? 'advice.raised' : 'advice.none'), ...unchecked]);
    // Next to nothing can be checked in another program's file, so finding no fault there is no pass.
    return submission.model.source.kind === 'wufi' ? pass(summary) : incomplete(summary);
  },
};
