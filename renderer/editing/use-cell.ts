import { useEventListener, useTimeoutFn } from '@vueuse/core';
import { computed, onBeforeUnmount, ref } from 'vue';
import { spellDay } from '../../core/base/parse-date.ts';
import type { Unit } from '../../core/base/units.ts';
import { setCell, type Change } from '../../core/review/changes.ts';
import type { Field } from '../../core/review/fields.ts';
import type { Thing, Value } from '../../core/review/project.ts';
import { readTyped } from '../../core/review/read-typed.ts';
import { useProject } from '../stores/project.ts';
import { useRejected } from '../stores/rejected.ts';
import { useSettings } from '../stores/settings.ts';
import { editableText } from './editable-text.ts';

/** Words are stored after this pause in typing. Half a number means something else, so numbers wait for Enter. */
const PAUSE_MS = 1000;

export interface CellProps {
  thing: Thing;
  field: Field;
  /** The unit to type in, where it is not the one of the chosen system. */
  unit?: Unit;
  /** Changes that must come with the first value, for a thing that does not exist yet. */
  birth?: readonly Change[];
}

/** The life of one cell's input: typing, previewing, storing, and keeping what cannot be stored. */
export function useCell(props: CellProps) {
  const project = useProject();
  const settings = useSettings();
  const rejectedCells = useRejected();
  const projectId = project.stored.id;
  const typing = ref<string>();
  const target = computed(() => ({ thingId: props.thing.id, key: props.field.key }));
  const value = computed(() => props.thing.values[props.field.key]);
  const rejected = computed(() => rejectedCells.at(target.value));
  const storedText = computed(() =>
    props.field.type === 'date' && typeof value.value === 'string'
      ? spellDay(settings.translator.language, value.value)
      : editableText(settings.translator, value.value, props.unit),
  );
  const text = computed(() => typing.value ?? rejected.value?.text ?? storedText.value);

  const read = (typed: string) => readTyped(props.field, typed, settings.translator, props.unit);
  const changesFor = (to: Value | null) => [...(props.birth ?? []), setCell(props.thing, props.field.key, to)];

  function store(to: Value | null): void {
    rejectedCells.forget(target.value);
    if (to !== null || !props.birth) project.commit(changesFor(to));
  }

  const pause = useTimeoutFn(
    () => {
      const reading = typing.value === undefined ? undefined : read(typing.value);
      if (reading?.kind === 'value') store(reading.value);
    },
    PAUSE_MS,
    { immediate: false },
  );

  /** What an input method is still composing is shown, and not stored. */
  function type(typed: string, isComposing = false): void {
    typing.value = typed;
    if (isComposing) pause.stop();
    else if (props.field.type === 'text') pause.start();
    if (props.field.type !== 'number') return;
    const reading = read(typed);
    project.preview = reading.kind === 'value' ? changesFor(reading.value) : undefined;
  }

  /** Stores what was typed, or keeps it with the reason why not. Says whether the cell is now in order. */
  function finish(): boolean {
    const typed = typing.value;
    if (typed === undefined || project.stored.id !== projectId) return !rejected.value;
    typing.value = undefined;
    project.preview = undefined;
    const reading = read(typed);
    // Retyping what is shown must not replace a value with its rounded conversion.
    if (typed === storedText.value) rejectedCells.forget(target.value);
    else if (reading.kind === 'value') store(reading.value);
    else {
      if (props.birth) project.commit(props.birth);
      rejectedCells.keep(target.value, typed, reading);
    }
    return !rejected.value;
  }

  function revert(): void {
    typing.value = undefined;
    project.preview = undefined;
    rejectedCells.forget(target.value);
  }

  onBeforeUnmount(finish);
  useEventListener(() => (typing.value === undefined ? undefined : window), 'pagehide', finish);

  const isDirty = computed(() => typing.value !== undefined);
  return { target, value, text, rejected, isDirty, type, finish, revert, store };
}
