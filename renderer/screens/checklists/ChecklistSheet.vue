<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import type { Message } from '../../../core/base/messages.ts';
import type { Checklist, ChecklistSection } from '../../../core/review/checklist.ts';
import { boxesOf, itemsOf, nameBox, signBoxes, type Box } from '../../../core/review/items/boxes.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import FoldedHelp from './FoldedHelp.vue';
import ItemList from './ItemList.vue';
import { COMMAND_LETTERS, type Head } from './keys.ts';
import { takesAnswer, type Line } from './lines.ts';
import './rows.css';
import { resolveScope } from './scopes.ts';
import SectionJump from './SectionJump.vue';
import { checklistTexts } from './texts.ts';
import type { LinesProps } from './use-lines.ts';

/** `bindsFrom`: set for a list of a later stage. */
const props = defineProps<LinesProps & { next: Checklist | undefined; bindsFrom: Message | undefined }>();
const emit = defineEmits<{ open: [checklist: Checklist]; search: [] }>();
const say = useSay();
const t = useTexts(checklistTexts);
const list = useTemplateRef<{ current?: Line; hasBlanks: boolean; goToSection(section: ChecklistSection): void }>(
  'list',
);
const nextButton = useTemplateRef<HTMLElement>('nextButton');

const heads = computed((): Head[] => {
  const boxes = boxesOf(props.checklist, itemsOf(props.checklist));
  const name = (box: Box) => say(nameBox(props.checklist, box));
  const keys = signBoxes(boxes, name, COMMAND_LETTERS);
  return boxes.map((box, index) => ({ box, name: name(box), key: keys[index] ?? '' }));
});
const headWord = ({ box, name }: Head) =>
  box.column === undefined
    ? box.state === 'not-applicable'
      ? t('head.notApplicable')
      : name
    : say(props.checklist.columnLabels[box.column]);

/** Which dwellings the cursor's section shows, where that is not all of them. Its bar may be out of sight. */
const narrowed = computed(() => {
  const per = list.value?.current?.section.per;
  if (!per) return undefined;
  const all = props.facts.list(per);
  const { things } = resolveScope(per, all, props.scopes);
  if (things.length === all.length || !things[0]) return undefined;
  const name = things.length > 1 ? things.length : labelThing(props.facts.project, per, things[0]);
  return t('scope.narrowed', { list: per.title, name, total: all.length });
});

/** The keys that do something on the cursor's line. Those of the boxes stand in their heads. */
const keys = computed(() => {
  const line = list.value?.current;
  const isItem = line?.kind === 'item';
  const offered = {
    verified: takesAnswer(line) && Object.keys(props.checklist.columnLabels).length > 0,
    blanks: list.value?.hasBlanks === true || line?.kind === 'things',
    each: line?.kind === 'tally',
    thing: line?.section.per && props.facts.list(line.section.per).length > 1,
    all: narrowed.value,
    many: takesAnswer(line),
    note: isItem,
    photo: isItem,
    finding: isItem,
    clear: takesAnswer(line),
    open: true,
  };
  return (Object.keys(offered) as (keyof typeof offered)[]).filter((key) => offered[key]);
});
</script>

<template>
  <section class="sheet" :style="{ '--boxes': Math.max(1, heads.length) }">
    <header class="row">
      <div class="grow">
        <h2>{{ say(checklist.title) }}</h2>
        <FoldedHelp :text="[say(checklist.citation), say(checklist.help)].filter(Boolean).join('. ')" />
      </div>
      <SectionJump
        v-if="checklist.sections.length > 1"
        v-bind="{ checklist, facts }"
        @jump="list?.goToSection($event)"
      />
    </header>
    <div class="heads small">
      <div class="form-line">
        <p class="row wrap later">
          <strong v-if="narrowed" class="tag narrowed">{{ narrowed }}</strong>
          <span v-if="bindsFrom" class="muted">{{ t('later.help', { stage: bindsFrom }) }}</span>
        </p>
        <div class="boxes">
          <span v-for="head in heads" :key="head.name" class="head" :title="head.name">
            <span>{{ headWord(head) }}</span>
            <kbd>{{ head.key }}</kbd>
          </span>
        </div>
      </div>
    </div>
    <ItemList
      ref="list"
      v-bind="{ checklist, facts, scopes, onlyOpen, heads }"
      @end="nextButton?.focus()"
      @search="emit('search')"
    />
    <footer class="row">
      <ul class="row wrap grow muted small key-legend">
        <li v-for="key in keys" :key="key">
          <kbd>{{ t(`key.${key}`) }}</kbd> {{ t(`does.${key}`) }}
        </li>
      </ul>
      <button
        v-if="next"
        ref="nextButton"
        type="button"
        class="button"
        :title="say(next.title)"
        @click="emit('open', next)"
      >
        {{ t('next') }}<ArrowRight :size="16" aria-hidden="true" />
      </button>
    </footer>
  </section>
</template>

<style scoped>
.sheet {
  display: grid;
  grid-template: auto auto minmax(0, 1fr) auto / minmax(0, 1fr);
  background: var(--surface);
}

header {
  align-items: start;
  gap: var(--s4);
  padding: var(--s3) var(--s4) 0;
}

.heads {
  overflow: hidden;
  scrollbar-gutter: stable;
  box-shadow: inset 0 -1px var(--line);
}

.heads > .form-line {
  align-items: end;
  padding-top: var(--s1);
}

.later {
  grid-column: 1 / 3;
}

.narrowed {
  background: var(--accent-soft);
  color: var(--accent);
}

.head {
  display: grid;
  align-content: end;
  justify-items: center;
  gap: 2px;
  color: var(--muted);
  font-size: 0.6875rem;
  font-weight: 550;
  line-height: 1.15;
  text-align: center;
}

footer {
  min-height: 60px;
  padding: var(--s2) var(--s4);
  border-top: 1px solid var(--line);
}

.key-legend {
  gap: var(--s1) var(--s3);
}
</style>
