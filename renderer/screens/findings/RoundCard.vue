<script setup lang="ts">
import { FileSpreadsheet, FileText, Lock } from '@lucide/vue';
import { computed, ref, useId } from 'vue';
import { RouterLink } from 'vue-router';
import { removeThing } from '../../../core/review/changes.ts';
import { readField } from '../../../core/review/fields.ts';
import { round } from '../../../core/review/findings/fields.ts';
import { forbidsFrozen } from '../../../core/review/findings/frozen.ts';
import { labelRound, openRound } from '../../../core/review/findings/rounds.ts';
import type { Thing } from '../../../core/review/project.ts';
import { api, ask } from '../../api/client.ts';
import { deliver } from '../../api/deliver.ts';
import CellInput from '../../editing/CellInput.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import CloseRoundDialog from './CloseRoundDialog.vue';
import { findingsScreenTexts } from './texts.ts';

const { shown } = defineProps<{ shown: Thing; unfolded: boolean }>();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(findingsScreenTexts);
const id = useId();
const isClosing = ref(false);
const closedAt = computed(() => readField(shown, round.closedAt));
const covering = computed(() => readField(shown, round.words));
const dates = computed(() => {
  const [date, replyBy] = [readField(shown, round.date), readField(shown, round.replyBy)];
  const standing = closedAt.value ? t('round.closed', { day: { day: closedAt.value } }) : t('round.open');
  const parts = [date && say({ day: date }), standing, replyBy && t('round.replyBy', { day: { day: replyBy } })];
  return parts.filter(Boolean).join(' · ');
});

async function saveSheet(): Promise<void> {
  await project.drain();
  const param = { ...project.param, roundId: shown.id };
  const delivery = await ask(api.projects[':id'].rounds[':roundId'].sheet.$post({ param }));
  deliver(delivery);
  if (delivery.kind === 'done') notices.tell(t('round.sheetSaved'));
}
</script>

<template>
  <section class="card" :aria-labelledby="id">
    <header class="card-head wrap">
      <div class="title">
        <h2 :id="id" class="row">
          {{ say(labelRound(project.stored, shown.id)) }}<Lock v-if="closedAt" :size="14" aria-hidden="true" />
        </h2>
        <p class="muted small">{{ dates }}</p>
      </div>
      <RouterLink class="button" :to="{ name: 'documents', query: { document: shown.id } }">
        <FileText :size="16" aria-hidden="true" />{{ t('round.letter') }}
      </RouterLink>
      <button type="button" class="button" @click="saveSheet().catch(notices.report)">
        <FileSpreadsheet :size="16" aria-hidden="true" />{{ t('round.sheet') }}
      </button>
      <button v-if="!closedAt" type="button" class="button" @click="isClosing = true">
        <Lock :size="16" aria-hidden="true" />{{ t('round.close') }}
      </button>
    </header>
    <div class="ruled">
      <details v-if="!closedAt" :open="unfolded">
        <summary>{{ t('round.details') }}</summary>
        <div class="fields">
          <div v-for="one in [round.date, round.replyBy, round.words]" :key="one.key" class="labelled">
            <label :for="id + one.key">{{ say(one.label) }}</label>
            <CellInput :id="id + one.key" :thing="shown" :field="one" />
          </div>
          <button
            v-if="!forbidsFrozen(project.stored, [removeThing(shown)])"
            type="button"
            class="button"
            @click="project.commit([removeThing(shown)])"
          >
            {{ t('round.remove') }}
          </button>
        </div>
      </details>
      <p v-if="closedAt && unfolded && covering" class="padded prose">{{ covering }}</p>
      <p v-if="!openRound(project.stored)" class="card-head muted">{{ t('round.next') }}</p>
    </div>
    <CloseRoundDialog v-if="isClosing" :open="shown" @close="isClosing = false" />
  </section>
</template>

<style scoped>
.title {
  flex: 1 1 200px;
}

summary {
  padding: 10px var(--s4);
  font-weight: 550;
  cursor: pointer;
}

.fields {
  display: grid;
  grid-template-columns: 200px 200px 1fr;
  gap: var(--s3);
  padding: 0 var(--s4) var(--s4);
}

.fields > :nth-child(3) {
  grid-column: 1 / -1;
}
</style>
