import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { CORE_TEXTS, model } from '../../../core/product.ts';
import { describeBlocker } from '../../../core/review/blockers.ts';
import { applyChanges } from '../../../core/review/changes.ts';
import { checkChanges } from '../../../core/review/check-changes.ts';
import { Draft } from '../../../core/review/draft.ts';
import { evaluate } from '../../../core/review/evaluate.ts';
import { Facts } from '../../../core/review/facts.ts';
import { emptyProject, PLACE } from '../../../core/review/project.ts';
import { judgeRule } from '../../../core/review/rule.ts';
import { SCHEMES } from '../../../core/schemes/index.ts';
import { isReachable } from './reachable.ts';
import { draftOf, si, us, wordsOf } from './support.ts';

const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index);

test('schemes, samples and catalogues have names of their own', () => {
  expect(repeated(SCHEMES.map(({ id }) => id))).toEqual([]);
  expect(repeated(SCHEMES.flatMap(({ samples }) => samples.map(({ id }) => id)))).toEqual([]);
  expect(repeated(CORE_TEXTS.map(({ namespace }) => namespace))).toEqual([]);
});

describe.each(SCHEMES)('$id', (scheme) => {
  const keepsReview = (change) => change.thingId !== scheme.id || change.key !== PLACE;

  test('its rules have ids of their own', () => {
    const ids = scheme.rules.map(({ id }) => id);
    expect(repeated(ids)).toEqual([]);
    expect(ids).toEqual(expect.arrayContaining([...scheme.airtightnessRuleIds]));
  });

  test('every text is a well-formed pattern with typographic apostrophes', () => {
    for (const pattern of scheme.texts.flatMap(({ patterns }) => Object.values(patterns.en))) {
      expect(() => new IntlMessageFormat(pattern, 'en', undefined, { ignoreTag: true })).not.toThrow();
      expect(pattern).not.toContain("'");
    }
  });

  test('its forms, lists and checklists translate', () => {
    const fields = [...scheme.forms, ...scheme.lists].flatMap((group) => group.fields);
    const sections = scheme.checklists.flatMap((checklist) => checklist.sections);
    const messages = [
      ...[scheme.name, scheme.source, scheme.disclaimer],
      ...[...scheme.forms, ...scheme.checklists, ...sections, ...scheme.samples].map(({ title }) => title),
      ...fields.flatMap(({ label, help, optionLabels }) => [label, help, ...Object.values(optionLabels)]),
      ...sections.flatMap(({ items }) => items.flatMap(({ text, help }) => [text, help])),
    ];
    for (const message of messages.filter(Boolean)) expect(us.text(message)).toMatch(/^[^{}]+$/);
  });

  test('one of its samples is certifiable, and an empty review is not', () => {
    expect(scheme.samples.some((sample) => evaluate(draftOf(sample).project, scheme).certifiable)).toBe(true);
    const draft = draftOf();
    draft.addReview(scheme.id);
    const { results, certifiable } = evaluate(draft.project, scheme);
    expect(certifiable).toBe(false);
    expect(results.filter(({ outcome }) => outcome === 'pass')).toEqual([]);
  });

  describe.each(scheme.samples)('$id', (sample) => {
    const { changes, project } = draftOf(sample);

    test('can be stored', () => {
      expect(checkChanges(model, emptyProject('project'), changes)).toEqual(project);
    });

    test('any part of it evaluates and prints, whatever is chosen at set-up', () => {
      const cells = changes.filter((change) => keepsReview(change) && !/^(answer|note):/.test(change.key));
      const emptied = fc.uniqueArray(fc.constantFrom(...cells), { maxLength: 25 });
      const choices = fc.tuple(...scheme.setup.map(({ options }) => fc.constantFrom(...options)));
      const property = fc.property(emptied, choices, (gone, chosen) => {
        const partial = applyChanges(project, [
          ...scheme.setup.map(({ key, on }, at) => ({ thingId: scheme.id, kind: on, key, to: chosen[at] })),
          ...gone.map((change) => ({ ...change, to: null })),
        ]);
        const { results, blockers } = evaluate(partial, scheme);
        const words = [
          ...results.flatMap((result) => [wordsOf(result, us), wordsOf(result, si)]),
          ...blockers.map((blocker) => us.text(describeBlocker(blocker))),
        ];
        expect(words.join('\n')).not.toMatch(/NaN|Infinity|undefined|[{}]|^–/m);
      });
      fc.assert(property, { seed: 2021, numRuns: 80 });
    });

    /** The sample with some of its fields emptied, and some questions answered otherwise. */
    function variations() {
      const isField = ({ thingId: id, kind, key }) => model.cell({ id, kind }, key)?.role === 'field';
      const emptied = fc.subarray(changes.filter(isField).map((change) => ({ ...change, to: null })));
      const answers = [...scheme.forms, ...scheme.lists]
        .flatMap(({ fields }) => fields)
        .flatMap((field) => {
          const thing = [...project.things.values()].find(({ kind }) => kind === field.on);
          const options = field.type === 'yes-no' ? [true, false] : (field.options ?? []);
          return thing ? options.map((to) => ({ thingId: thing.id, kind: field.on, key: field.key, to })) : [];
        });
      const answered = fc.array(fc.constantFrom(...answers), { maxLength: 60, size: 'max' });
      return fc.tuple(emptied, answered).map((edits) => new Facts(applyChanges(project, edits.flat()), scheme.id));
    }

    test('whatever a rule lacks can be entered on a screen that shows', () => {
      const unreachable = fc
        .sample(variations(), { seed: 2021, numRuns: 60 })
        .flatMap((facts) =>
          scheme.rules
            .flatMap((rule) => judgeRule(rule, facts))
            .flatMap(({ id, missing }) =>
              missing.flatMap(({ label, target }) =>
                isReachable(scheme, facts, target) ? [] : `${id}: ${us.text(label)}`,
              ),
            ),
        );
      expect([...new Set(unreachable)]).toEqual([]);
    });

    test('rows are proposed only where there are some to add', () => {
      for (const facts of [new Facts(project, scheme.id), ...fc.sample(variations(), { seed: 2021, numRuns: 10 })]) {
        const offered = scheme.lists.filter((use) => use.propose && facts.shows(use) && facts.shows(use.propose));
        const idle = offered.filter(({ propose }) => {
          const draft = new Draft(facts.project, () => crypto.randomUUID(), { by: '', at: '' });
          propose.add(draft, facts);
          return draft.changes.length === 0;
        });
        expect(idle.map(({ propose }) => us.text(propose.label))).toEqual([]);
      }
    });
  });
});
