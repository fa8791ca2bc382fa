<script setup lang="ts">
import { Import } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { shallowRef } from 'vue';
import type { Message } from '../../../../core/base/messages.ts';
import { Refusal } from '../../../../core/base/refusal.ts';
import { sentences } from '../../../../core/base/texts.ts';
import { unitSymbol } from '../../../../core/base/units.ts';
import type * as Reader from '../../../../core/formats/monthly-climate.ts';
import { setClimate } from '../../../../core/review/balances/climate.ts';
import { LONGEST_LINE } from '../../../../core/review/check-value.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useProject } from '../../../stores/project.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import { balanceScreenTexts as texts } from './texts.ts';

const MOST_SKIPPED_NAMED = 8;

const project = useProject();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(texts);
const report = shallowRef<{ text: Message; isRefusal: boolean }>();

/** A table that is refused leaves the stored climate as it is. */
async function take(name: string, read: (reader: typeof Reader) => Reader.ReadClimate | Promise<Reader.ReadClimate>) {
  try {
    const { table, units, skipped } = await read(await import('../../../../core/formats/monthly-climate.ts'));
    project.build((draft) => setClimate(draft, table, name.slice(0, LONGEST_LINE).toWellFormed()));
    const [temperature, radiation] = [unitSymbol(units.temperature), unitSymbol(units.radiation)];
    const said = [texts.say('climate.read', { days: Object.keys(table.days).length, temperature, radiation })];
    if (skipped.length > 0) said.push(texts.say('climate.skipped', { headings: skipped.slice(0, MOST_SKIPPED_NAMED) }));
    report.value = { text: sentences(said), isRefusal: false };
  } catch (error) {
    if (error instanceof Refusal) report.value = { text: error.reason, isRefusal: true };
    else notices.report(error);
  }
}

function onPaste({ clipboardData }: ClipboardEvent): void {
  const text = clipboardData?.getData('text/plain') ?? '';
  void take(t('climate.pasted'), (reader) => reader.readClimateText(text, settings.translator.units));
}

const picker = useFileDialog({ accept: '.csv,.tsv,.txt,.xlsx', multiple: false, reset: true });
picker.onChange((files) => {
  const file = files?.[0];
  if (!file) return;
  void take(file.name, async (reader) => {
    // One byte more than is taken is enough to have it refused.
    const bytes = await file.slice(0, reader.LARGEST_CLIMATE_BYTES + 1).arrayBuffer();
    return reader.readClimateFile(new Uint8Array(bytes), file.name, settings.translator.units);
  });
});
</script>

<template>
  <section class="card padded stack tight">
    <div class="row">
      <input
        class="control grow"
        :aria-label="t('climate.paste')"
        :placeholder="t('climate.pasteHere')"
        @paste.prevent="onPaste"
        @beforeinput.prevent
      />
      <button type="button" class="button" @click="picker.open()">
        <Import :size="16" aria-hidden="true" />{{ t('climate.file') }}
      </button>
    </div>
    <p class="muted small">{{ t('climate.help') }}</p>
    <p v-if="report" :class="report.isRefusal ? 'problem' : 'small'" :role="report.isRefusal ? 'alert' : 'status'">
      {{ say(report.text) }}
    </p>
  </section>
</template>
