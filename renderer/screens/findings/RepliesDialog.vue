<script setup lang="ts">
import { computed, reactive } from 'vue';
import type { ReturnedSheet, Written } from '../../../core/formats/feedback/read.ts';
import { labelRound } from '../../../core/review/findings/rounds.ts';
import { findingTexts } from '../../../core/review/findings/texts.ts';
import { isSettled, labelFinding, numberOf, threadsOf } from '../../../core/review/findings/thread.ts';
import { addReplies } from '../../../core/review/findings/write.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { findingsScreenTexts } from './texts.ts';
import { useWriting } from './use-writing.ts';

const { sheet } = defineProps<{ file: string; sheet: ReturnedSheet }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const writing = useWriting();
const notices = useNotices();
const say = useSay();
const t = useTexts(findingsScreenTexts);
const words = useTexts(findingTexts);
/** The finding that the reviewer chose for a stray cell. */
const placed = reactive<Record<string, string>>({});

const threads = computed(() => threadsOf(project.stored));
const threadAt = ({ findingId }: Written) => threads.value.find(({ finding }) => finding.id === findingId);
const withThreads = computed(() => sheet.written.map((one) => ({ ...one, thread: threadAt(one) })));
const replies = computed(() =>
  withThreads.value.flatMap(({ thread, ...one }) => (thread && !one.problem ? { ...one, thread } : [])),
);
const strays = computed(() => withThreads.value.filter(({ problem, thread }) => problem ?? !thread));
const wanted = computed(() =>
  withThreads.value.flatMap(({ cell, text, problem, thread }) => {
    const findingId = thread && !problem ? thread.finding.id : placed[cell];
    return findingId ? { findingId, text, sheetId: sheet.roundId } : [];
  }),
);
const summary = computed(() =>
  t('import.summary', {
    count: replies.value.length,
    known: sheet.known,
    round: labelRound(project.stored, sheet.roundId),
  }),
);

function add(): void {
  const count = writing.write((draft, moment) => addReplies(draft, wanted.value, moment));
  notices.tell(t('import.added', { count }));
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="t('import.title', { file })"
    :description="summary"
    :action="wanted.length > 0 ? t('import.add', { count: wanted.length }) : undefined"
    @close="emit('close')"
    @submit="add"
  >
    <div v-if="sheet.written.length > 0" class="scroll stack cells" tabindex="0">
      <section v-if="strays.length > 0" class="callout stack tight" data-tone="incomplete">
        <p>
          <strong>{{ t('import.strays', { count: strays.length }) }}</strong>
          <br />{{ t('import.straysHelp') }}
        </p>
        <div v-for="{ cell, text, problem, thread } in strays" :key="cell" class="card padded stack tight">
          <p class="small muted">
            {{ cell }} · {{ words(`stray.${problem ?? 'removed'}`) }}
            <template v-if="thread">· {{ t('import.inRowOf', { number: numberOf(thread.finding) }) }}</template>
          </p>
          <p class="prose">{{ text }}</p>
          <select
            v-if="problem !== 'too-long'"
            class="control"
            :aria-label="t('import.place', { cell })"
            @change="placed[cell] = ($event.target as HTMLSelectElement).value"
          >
            <option value="">{{ t('import.leaveOut') }}</option>
            <option v-for="{ finding } in threads" :key="finding.id" :value="finding.id">
              {{ say(labelFinding(finding)) }}
            </option>
          </select>
        </div>
      </section>
      <div v-for="{ cell, text, thread } in replies" :key="cell">
        <p>
          <strong>{{ say(labelFinding(thread.finding)) }}</strong>
          <span v-if="isSettled(thread.state)" class="tag">{{ t('import.settled') }}</span>
        </p>
        <p class="prose">{{ text }}</p>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.cells {
  max-height: 60vh;
}

.cells > * {
  flex: none;
}

.tag {
  margin-inline-start: var(--s2);
}
</style>
