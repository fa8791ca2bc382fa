import { computed, reactive, ref } from 'vue';
import { measure } from '../../../core/base/quantity.ts';
import { assemblies, assembly, type AssemblyKind } from '../../../core/review/assemblies/fields.ts';
import { setCell } from '../../../core/review/changes.ts';
import { Draft } from '../../../core/review/draft.ts';
import { readField, type Field } from '../../../core/review/fields.ts';
import { addJunction, rebuildJunction } from '../../../core/review/junctions/build.ts';
import { junction, TEMPLATE_IDS, VIEWS, type TemplateId, type View } from '../../../core/review/junctions/fields.ts';
import { TEMPLATES } from '../../../core/review/junctions/templates/index.ts';
import { templateStatus } from '../../../core/review/junctions/templates/status.ts';
import { listOf, type ThingRef } from '../../../core/review/project.ts';
import { readTyped, type Typed } from '../../../core/review/read-typed.ts';
import { editableText } from '../../editing/editable-text.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay } from '../../use-texts.ts';
import { junctionScreenTexts as texts } from './texts.ts';

export type Start = TemplateId | View | 'submitted';

const KINDS: Record<string, AssemblyKind> = {
  [junction.wall.key]: 'wall',
  [junction.roof.key]: 'roof',
  [junction.floor.key]: 'floor',
};

/** A junction in the making. Nothing reaches the project until `create`, which is one edit. */
export function useNewJunction() {
  const project = useProject();
  const settings = useSettings();
  const say = useSay();
  const start = ref<Start>(listOf(project.stored, assemblies.kind).length > 0 ? 'outer-corner' : 'submitted');
  const typed = reactive<Record<string, string>>({});
  const templateId = computed(() => TEMPLATE_IDS.find((id) => id === start.value));
  const template = computed(() => templateId.value && TEMPLATES[templateId.value]);
  const fields = computed<Field[]>(() => [junction.name, ...(template.value?.fields ?? [])]);
  const defaultName = computed(() => templateId.value && say(junction.template.optionLabels[templateId.value]));

  function startingText(field: Field): string {
    const kind = KINDS[field.key];
    if (kind)
      return listOf(project.stored, assemblies.kind).find((one) => readField(one, assembly.kind) === kind)?.id ?? '';
    const name = Object.entries<Field>(junction).find(([, one]) => one === field)?.[0];
    const example = Object.entries(template.value?.starts ?? {}).find(([key]) => key === name)?.[1];
    const isNumber = typeof example === 'number' && field.type === 'number';
    return isNumber ? editableText(settings.translator, measure(example, field.unit)) : '';
  }

  const textOf = (field: Field) => typed[field.key] ?? startingText(field);

  /** Only what was typed is read: an example keeps its own unit, and is not rounded through the one on show. */
  function read(field: Field): Typed | undefined {
    if (field.type === 'reference') return { kind: 'value', value: textOf(field) || null };
    return field.key in typed ? readTyped(field, textOf(field), settings.translator) : undefined;
  }

  function add(draft: Draft): ThingRef {
    const [id, view] = [
      templateId.value,
      template.value?.view ?? VIEWS.find((one) => one === start.value) ?? 'section',
    ];
    const made = addJunction(draft, {
      name: defaultName.value,
      kind: id,
      template: id,
      view,
      ...template.value?.starts,
    });
    for (const field of fields.value) {
      const reading = read(field);
      const value = reading?.kind === 'value' ? reading.value : null;
      if (reading && (value !== null || field !== junction.name)) draft.changes.push(setCell(made, field.key, value));
    }
    return made;
  }

  const status = computed(() => {
    const draft = new Draft(project.stored, () => crypto.randomUUID(), project.stamp());
    const { id } = add(draft);
    const thing = draft.project.things.get(id);
    return thing && templateStatus(draft.project, thing);
  });

  function problemOf(field: Field): string | undefined {
    const reading = read(field);
    if (reading?.kind === 'problem') return say(reading.problem);
    if (reading?.kind === 'ambiguous') return say(texts.say('ambiguous'));
    return say(status.value?.faults.find(({ target }) => target.key === field.key)?.reason) || undefined;
  }

  const isReady = computed(
    () => !fields.value.some(problemOf) && (!template.value || status.value?.sketch !== undefined),
  );

  function create(): ThingRef {
    return project.build((draft) => {
      const made = add(draft);
      rebuildJunction(draft, made, say);
      return made;
    });
  }

  return { start, typed, template, fields, defaultName, status, isReady, textOf, problemOf, create };
}
