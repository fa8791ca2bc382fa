<script setup lang="ts">
import { computed } from 'vue';
import { progressOf, type ChecklistSection, type ItemGroup } from '../../../core/review/checklist.ts';
import { labelThing, within } from '../../../core/review/lists.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import FoldedHelp from './FoldedHelp.vue';
import { checklistTexts } from './texts.ts';

const { section, groups } = defineProps<{ section: ChecklistSection; groups: readonly ItemGroup[] }>();
const emit = defineEmits<{ many: [] }>();
const say = useSay();
const t = useTexts(checklistTexts);
const progress = computed(() => progressOf(groups));
const title = computed(() => {
  const [only] = groups;
  const thing =
    only && groups.length === 1 && section.per ? labelThing(only.facts.project, section.per, only.holder) : undefined;
  return section.title ? within(thing, section.title) : thing;
});
</script>

<template>
  <div class="head">
    <div class="row">
      <h3 class="grow">{{ say(title) }}</h3>
      <button type="button" class="many small" tabindex="-1" @mousedown.prevent @click.stop="emit('many')">
        {{ t('bulk.open') }}
      </button>
      <strong v-if="progress.total > 0" class="small figure">{{
        t('count', { settled: progress.settled, total: progress.total })
      }}</strong>
    </div>
    <FoldedHelp v-if="section.help" class="help" :text="say(section.help)" />
  </div>
</template>

<style scoped>
.head {
  padding: 2px var(--s4);
  border-bottom: 1px solid var(--line);
  background: var(--canvas);
}

h3 {
  color: var(--ink);
}

.many {
  min-height: 32px;
  padding-inline: var(--s2);
  color: var(--accent);
  font-weight: 550;
}

.help {
  padding-bottom: 6px;
}
</style>
