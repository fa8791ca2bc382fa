<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed, nextTick, ref, shallowRef } from 'vue';
import { readField } from '../../../core/review/fields.ts';
import { copyInstrument, INSTRUMENT_COPY } from '../../../core/review/instruments/copy.ts';
import {
  instrument,
  instruments,
  instrumentsOf,
  labelInstrument,
  type InstrumentKind,
} from '../../../core/review/instruments/fields.ts';
import { findCopy, LIBRARY_ID } from '../../../core/review/library.ts';
import { emptyProject, fromProjectData, type Thing } from '../../../core/review/project.ts';
import { api, ask } from '../../api/client.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { focusTarget } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import InstrumentChoice from './InstrumentChoice.vue';
import InstrumentEditor from './InstrumentEditor.vue';
import { instrumentsScreenTexts } from './texts.ts';

/** With `testDate`, each choice says whether its calibration covers that day. The slot replaces the button's words. */
const { kind, testDate } = defineProps<{ kind: InstrumentKind; testDate?: string }>();
const emit = defineEmits<{ picked: [instrumentId: string] }>();
defineOptions({ inheritAttrs: false });
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(instrumentsScreenTexts);
const library = shallowRef(emptyProject(LIBRARY_ID));
const isOpen = ref(false);
const editedId = ref<string>();

const inProject = computed(() => instrumentsOf(project.stored, kind));
const inRegister = computed(() =>
  instrumentsOf(library.value, kind).filter(
    (one) => !readField(one, instrument.retired) && !findCopy(project.stored, library.value, one, INSTRUMENT_COPY),
  ),
);
const edited = computed(() => inProject.value.find(({ id }) => id === editedId.value));

async function open(): Promise<void> {
  try {
    await project.drain();
    library.value = fromProjectData((await ask(api.projects[':id'].$get({ param: { id: LIBRARY_ID } }))).project);
  } catch (error) {
    // The project's own instruments can still be chosen.
    notices.report(error);
  }
  editedId.value = undefined;
  isOpen.value = true;
}

function pick(id: string | undefined): void {
  isOpen.value = false;
  if (id !== undefined) emit('picked', id);
}

function pickFromRegister({ id }: Thing): void {
  pick(project.build((draft) => copyInstrument(draft, library.value, id)).id);
}

async function edit(id: string): Promise<void> {
  editedId.value = id;
  await nextTick();
  focusTarget({ thingId: id, key: instrument.name.key });
}

const add = () => edit(project.build((draft) => draft.add(instruments, { kind })).id);
</script>

<template>
  <button type="button" class="button" v-bind="$attrs" @click="open">
    <slot>{{ t(`choose.${kind}`) }}</slot>
  </button>
  <ModalDialog
    v-if="isOpen"
    :title="edited ? say(labelInstrument(edited)) : t(`title.${kind}`)"
    :description="t(edited ? 'copyHelp' : 'chooseHelp')"
    @close="isOpen = false"
  >
    <template v-if="edited">
      <InstrumentEditor :thing="edited" />
      <button type="button" class="button primary use" @click="pick(editedId)">{{ t('use') }}</button>
    </template>
    <template v-else>
      <section v-if="inProject.length > 0" class="stack tight">
        <h3>{{ t('inProject') }}</h3>
        <ul class="card choices">
          <li v-for="one in inProject" :key="one.id" class="row">
            <InstrumentChoice :thing="one" :test-date="testDate" @click="pick(one.id)" />
            <button
              type="button"
              class="button quiet icon"
              :aria-label="t('correct', { name: labelInstrument(one) })"
              :title="t('correct', { name: labelInstrument(one) })"
              @click="edit(one.id)"
            >
              <Pencil :size="16" aria-hidden="true" />
            </button>
          </li>
        </ul>
      </section>
      <section v-if="inRegister.length > 0" class="stack tight">
        <h3>{{ t('inRegister') }}</h3>
        <ul class="card choices">
          <li v-for="one in inRegister" :key="one.id">
            <InstrumentChoice :thing="one" :test-date="testDate" @click="pickFromRegister(one)" />
          </li>
        </ul>
      </section>
      <p v-if="inProject.length + inRegister.length === 0">{{ t('nothingToChoose') }}</p>
      <button type="button" class="button" @click="add">
        <Plus :size="16" aria-hidden="true" />{{ t(`addOther.${kind}`) }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.choices {
  overflow: hidden;
}

.choices > li + li {
  border-top: 1px solid var(--line);
}

.use {
  position: sticky;
  bottom: 0;
  z-index: 2;
  align-self: end;
}

:global(.modal:has(.instrument-editor)) {
  width: min(840px, 94vw);
}
</style>
