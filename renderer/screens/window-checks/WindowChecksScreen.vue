<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { removeThing } from '../../../core/review/changes.ts';
import { Facts } from '../../../core/review/facts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import { BUILDING, listOf, type Thing, type ThingRef } from '../../../core/review/project.ts';
import { isListUse } from '../../../core/review/topic.ts';
import { assessCheck } from '../../../core/review/window-checks/assess.ts';
import { check, windowChecks } from '../../../core/review/window-checks/fields.ts';
import { DECLARED_GRID, HEAD_FORM, partsOfCheck } from '../../../core/review/window-checks/forms.ts';
import { checkWorkingTexts } from '../../../core/review/window-checks/texts.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import PartCard from '../../editing/PartCard.vue';
import { focusTarget, useFocusOnLink, useLinkedTarget, useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import EditorPane from '../physics/EditorPane.vue';
import IconButton from '../physics/IconButton.vue';
import ListAndEditor from '../physics/ListAndEditor.vue';
import ListEntry from '../physics/ListEntry.vue';
import WorkingCard from '../worksheets/WorkingCard.vue';

const router = useRouter();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(checkWorkingTexts);
const [target, chosenId] = [useLinkedTarget(), useQuery('check')];
const nameOf = (one: Thing) => labelThing(project.stored, windowChecks, one);

const entries = computed(() =>
  listOf(project.stored, windowChecks.kind).map((thing) => ({
    thing,
    ...assessCheck(project.live, project.live.things.get(thing.id) ?? thing),
  })),
);
const current = computed(() => {
  const linked = new Facts(project.stored, undefined, project.stored.things.get(target.value?.thingId ?? ''));
  const id = chosenId.value ?? linked.holder(windowChecks.kind)?.id;
  return entries.value.find(({ thing }) => thing.id === id) ?? entries.value[0];
});
const facts = computed(() => new Facts(project.stored, undefined, current.value?.thing));
const show = (one: ThingRef) => router.replace({ query: { check: one.id } });

async function add(): Promise<void> {
  const made = project.build((draft) => draft.add(windowChecks));
  await show(made);
  focusTarget({ thingId: made.id, key: check.name.key });
}

function remove(one: Thing): void {
  notices.tell(t('removed', { name: nameOf(one) }));
  project.commit([removeThing(one)]);
  if (entries.value.length === 0) focusTarget({ thingId: BUILDING, list: windowChecks.kind });
}

useFocusOnLink();
</script>

<template>
  <ListAndEditor
    :list="windowChecks"
    :is-empty="!current"
    :add-label="t('add')"
    :none="t('none')"
    :none-help="t('scope')"
    @add="add"
  >
    <template #entries>
      <ListEntry
        v-for="{ thing, headline } in entries"
        :key="thing.id"
        :name="say(nameOf(thing))"
        :detail="headline.map(({ value }) => say(value)).join(' · ') || t('incomplete')"
        :is-current="thing.id === current?.thing.id"
        @click="show(thing)"
      />
    </template>
    <EditorPane v-if="current">
      <template #header>
        <p class="grow headline" role="status">
          <span v-for="({ label, value }, index) in current.headline" :key="index">
            <span class="muted small">{{ say(label) }}</span> <strong class="figure">{{ say(value) }}</strong>
          </span>
          <span v-if="current.headline.length === 0" class="muted">{{ t('incomplete') }}</span>
        </p>
        <AnchorButton :anchor="{ thingId: current.thing.id }" :what="nameOf(current.thing)" />
        <IconButton :icon="Trash2" :label="t('remove')" @click="remove(current.thing)" />
      </template>
      <div :key="current.thing.id" class="scroll stack body" tabindex="0">
        <PartCard
          v-for="part in [HEAD_FORM, ...partsOfCheck(facts)]"
          :key="isListUse(part) ? part.list.kind : part.id"
          :part="part"
          :facts="facts"
          :missing="current.working.missing"
        />
        <WorkingCard :working="current.working" />
        <PartCard v-if="facts.shows(DECLARED_GRID)" :part="DECLARED_GRID" :facts="facts" :missing="[]" />
        <WorkingCard v-if="current.comparison" :working="current.comparison" />
      </div>
    </EditorPane>
  </ListAndEditor>
</template>

<style scoped>
.headline {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--s4);
}

.body {
  gap: var(--s3);
  padding: var(--s3);
}
</style>
