import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { UnitSystem } from '../../core/base/units.ts';
import { isPresent, type Target } from '../../core/review/project.ts';
import type { Typed } from '../../core/review/read-typed.ts';
import { targetId } from '../../core/review/trace.ts';
import { useProject } from './project.ts';
import { useSettings } from './settings.ts';

interface Rejected {
  projectId: string;
  target: Target;
  text: string;
  /** The units on show when it was typed. */
  units: UnitSystem;
  why: Exclude<Typed, { kind: 'value' }>;
}

/** Text that could not be stored. It stays in its field, with the reason, across screens and reloads. */
export const useRejected = defineStore('rejected', () => {
  const project = useProject();
  const settings = useSettings();
  const entries = useLocalStorage('rejected-entries', new Map<string, Rejected>());
  const projectId = computed(() => project.stored.id);
  const idOf = (target: Target) => `${projectId.value} ${targetId(target)}`;

  const inProject = computed(() =>
    [...entries.value.values()].filter(
      (entry) =>
        entry.projectId === projectId.value &&
        isPresent(project.stored, project.stored.things.get(entry.target.thingId)),
    ),
  );

  return {
    inProject,
    at: (target: Target) => entries.value.get(idOf(target)),
    forget: (target: Target) => entries.value.delete(idOf(target)),
    keep(target: Target, text: string, why: Rejected['why']): void {
      entries.value.set(idOf(target), {
        projectId: projectId.value,
        target,
        text,
        why,
        units: settings.translator.units,
      });
    },
  };
});
