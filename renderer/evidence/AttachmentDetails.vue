<script setup lang="ts">
import { Download, FolderInput, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { model } from '../../core/product.ts';
import { anchorOf } from '../../core/review/anchor.ts';
import { describeDate, describeSize, describeSubject, fileNameOf } from '../../core/review/evidence/describe.ts';
import { attachment } from '../../core/review/evidence/fields.ts';
import { readField } from '../../core/review/fields.ts';
import { BUILDING, isPresent, type Thing } from '../../core/review/project.ts';
import CellInput from '../editing/CellInput.vue';
import { linkTo } from '../links.ts';
import { useNotices } from '../stores/notices.ts';
import { useProject } from '../stores/project.ts';
import { useSettings } from '../stores/settings.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { saveOriginal } from './files.ts';
import MoveDialog from './MoveDialog.vue';
import { evidenceTexts } from './texts.ts';

const { attached } = defineProps<{ attached: Thing }>();
const emit = defineEmits<{ leave: []; remove: [] }>();
const project = useProject();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(evidenceTexts);
const isMoving = ref(false);
const subject = computed(() => describeSubject(model, project.stored, attached));
const link = computed(() => {
  const anchor = anchorOf(attached);
  const isUnassigned = anchor.thingId === BUILDING && anchor.key === undefined;
  if (isUnassigned || !isPresent(project.stored, project.stored.things.get(anchor.thingId))) return undefined;
  return linkTo(project.stored, anchor);
});
const added = computed(() => {
  const at = readField(attached, attachment.addedAt);
  const by = readField(attached, attachment.addedBy);
  return at && by && t('addedBy', { by, when: settings.translator.dateTime(at) });
});
const isLeftOut = computed({
  get: () => readField(attached, attachment.leftOut) === true,
  set: (leftOut) => project.build((draft) => draft.set(attached, attachment, { leftOut: leftOut || null })),
});
</script>

<template>
  <div class="details scroll stack padded">
    <label v-for="field in [attachment.caption, attachment.visit]" :key="attached.id + field.key" class="labelled">
      <span>{{ say(field.label) }}</span>
      <CellInput :thing="attached" :field="field" :aria-label="say(field.label)" />
    </label>
    <div class="labelled">
      <span>{{ t('about') }}</span>
      <RouterLink v-if="link" :to="link" @click="emit('leave')">{{ say(subject.label) }}</RouterLink>
      <p v-else>{{ say(subject.label) }}</p>
      <p v-if="subject.wording" class="muted small">{{ say(subject.wording) }}</p>
      <button type="button" class="button move" @click="isMoving = true">
        <FolderInput :size="16" aria-hidden="true" />{{ t('move') }}
      </button>
    </div>
    <label class="row"><input v-model="isLeftOut" type="checkbox" />{{ say(attachment.leftOut.label) }}</label>
    <div class="facts muted small prose">
      <p v-if="readField(attached, attachment.takenOn)">{{ say(describeDate(attached)) }}</p>
      <p>{{ added }}</p>
      <p>{{ t('file', { name: fileNameOf(attached), size: describeSize(attached) }) }}</p>
    </div>
    <div class="row wrap">
      <button type="button" class="button" @click="saveOriginal(attached).catch(notices.report)">
        <Download :size="16" aria-hidden="true" />{{ t('save') }}
      </button>
      <button type="button" class="button" @click="emit('remove')">
        <Trash2 :size="16" aria-hidden="true" />{{ t('remove') }}
      </button>
    </div>
    <MoveDialog v-if="isMoving" :attached="attached" @close="isMoving = false" />
  </div>
</template>

<style scoped>
.details {
  border-left: 1px solid var(--line);
}

.move {
  align-self: start;
}

.facts {
  margin-top: auto;
}
</style>
