<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { Refusal } from '../../core/base/refusal.ts';
import { tableFileTexts } from '../../core/formats/table-file.texts.ts';
import type { Cell } from '../../core/formats/workbook.ts';
import { useNotices } from '../stores/notices.ts';
import { useSettings } from '../stores/settings.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { editingTexts } from './texts.ts';

/** Reads a CSV file or a workbook for a grid. `take` lays the rows down as a paste would, and may throw a `Refusal`. */
const { take } = defineProps<{ take: (rows: Cell[][]) => unknown; start?: string }>();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(editingTexts);
const picker = useFileDialog({ accept: '.csv,.tsv,.txt,.xlsx', multiple: false, reset: true });

async function read(chosen: File): Promise<void> {
  const file = chosen.name;
  const { LARGEST_TABLE_BYTES, readTableFile } = await import('../../core/formats/table-file.ts');
  if (chosen.size > LARGEST_TABLE_BYTES) throw new Refusal(tableFileTexts.say('tooLarge', { file }));
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  const { rows, oneOfSeveral: sheet } = await readTableFile(bytes, file, settings.translator.language);
  await take(rows);
  if (sheet !== undefined) notices.warn(say(tableFileTexts.say('oneSheet', { sheet, file })));
}

picker.onChange((files) => {
  if (!files?.[0]) return;
  read(files[0]).catch((error: unknown) => {
    if (error instanceof Refusal) notices.warn(say(error.reason));
    else notices.report(error);
  });
});
</script>

<template>
  <button type="button" class="from-file row small" @click="picker.open()">
    <FileUp :size="14" aria-hidden="true" /><span class="clip">{{
      start ? t('fromFileAt', { start }) : t('fromFile')
    }}</span>
  </button>
</template>

<style scoped>
.from-file {
  flex: none;
  gap: var(--s1);
  max-width: 100%;
  min-height: 24px;
  color: var(--accent);
  font-weight: 550;
}

.from-file:hover {
  text-decoration: underline;
}
</style>
