<script setup lang="ts">
import { Flag } from '@lucide/vue';
import { describeDeclared, type Beside, type Declared } from '../../../core/review/glazings/declared.ts';
import { glazingDeclared } from '../../../core/review/glazings/fields.ts';
import { declaredTexts } from '../../../core/review/glazings/texts.ts';
import type { Thing } from '../../../core/review/project.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import { useAside } from '../../stores/aside.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { glazingsScreenTexts } from './texts.ts';

defineProps<{ pairs: readonly { row: Thing; declared: Declared; beside: Beside }[] }>();
const aside = useAside();
const say = useSay();
const t = useTexts(declaredTexts);
const anchorOf = (row: Thing) => ({ thingId: row.id, key: glazingDeclared.valueField(row).key });
</script>

<template>
  <ul v-if="pairs.length > 0" class="card ruled" data-beside>
    <li v-for="{ row, declared, beside } in pairs" :key="row.id" class="padded stack tight">
      <div class="row">
        <h3 class="grow">{{ say(describeDeclared(declared)) }}</h3>
        <button type="button" class="button quiet" @click="aside.open(anchorOf(row), 'finding')">
          <Flag :size="16" aria-hidden="true" />{{ say(glazingsScreenTexts.say('raise')) }}
        </button>
        <AnchorButton :anchor="anchorOf(row)" :what="describeDeclared(declared)" />
      </div>
      <p v-if="beside.isComparable" class="row wrap figures">
        <span
          >{{ say(glazingDeclared.list.one) }} <strong class="figure">{{ say(declared.value) }}</strong></span
        >
        <span
          >{{ t('ours') }} <strong class="figure">{{ say(beside.ours) }}</strong></span
        >
        <span
          >{{ t('difference') }} <strong class="figure">{{ say(beside.difference) }}</strong></span
        >
      </p>
      <p v-if="!beside.isComparable">
        <span class="tag" data-tone="incomplete">{{ t('notCompared') }}</span> {{ say(beside.reason) }}
      </p>
      <p v-else-if="beside.remark" class="muted">{{ say(beside.remark) }}</p>
    </li>
  </ul>
</template>

<style scoped>
.figures {
  gap: var(--s1) var(--s5);
}
</style>
