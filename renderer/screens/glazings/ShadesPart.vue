<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { removeThing } from '../../../core/review/changes.ts';
import { Facts } from '../../../core/review/facts.ts';
import type { GlazingAssessment } from '../../../core/review/glazings/assess.ts';
import { glazing, glazingShades, shade } from '../../../core/review/glazings/fields.ts';
import { GLAZING_FORMS as FORMS } from '../../../core/review/glazings/forms.ts';
import { workingOf } from '../../../core/review/glazings/tables.ts';
import { glazingTexts } from '../../../core/review/glazings/texts.ts';
import { labelThing } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import PartCard from '../../editing/PartCard.vue';
import { focusTarget } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import WorkingCard from '../worksheets/WorkingCard.vue';
import { glazingsScreenTexts } from './texts.ts';

const MOST_SHADES = 2;

const { thing, assessment } = defineProps<{ thing: Thing; assessment: GlazingAssessment }>();
const project = useProject();
const say = useSay();
const t = useTexts(glazingsScreenTexts);
const facts = computed(() => new Facts(project.stored, undefined, thing));
const shades = computed(() =>
  facts.value.list(glazingShades).map((one) => ({ one, title: labelThing(project.stored, glazingShades, one) })),
);
const missing = computed(() => assessment.outcomes.find(({ figure }) => figure === 'shadedGain')?.missing ?? []);
const hasGTot = computed(() => facts.value.get(glazing.gTotFrom) !== undefined);

function add(): void {
  const made = project.build((draft) => draft.add(glazingShades, {}, thing));
  focusTarget({ thingId: made.id, key: shade.preset.key });
}
</script>

<template>
  <section class="row wrap" :data-target="targetId({ thingId: thing.id, list: glazingShades.kind })">
    <p class="grow muted">{{ say(glazingShades.help) }}</p>
    <button
      v-for="{ one, title } in shades"
      :key="one.id"
      type="button"
      class="button quiet"
      :aria-label="t('removeOne', { name: title })"
      @click="project.commit([removeThing(one)])"
    >
      <Trash2 :size="16" aria-hidden="true" />{{ say(title) }}
    </button>
    <button v-if="shades.length < MOST_SHADES" type="button" class="button" @click="add">
      <Plus :size="16" aria-hidden="true" />{{ say(glazingShades.add) }}
    </button>
  </section>
  <PartCard
    v-for="{ one, title } in shades"
    :key="one.id"
    :part="{ ...FORMS.shade, title }"
    :facts="facts.at(one)"
    :missing="missing"
  />
  <PartCard :part="FORMS.shadeGap" :facts="facts" :missing="missing" />
  <PartCard :part="FORMS.gTot" :facts="facts" :missing="hasGTot ? assessment.gTot.missing : []" />
  <WorkingCard v-if="hasGTot" :working="workingOf(glazingTexts.say('figure.gTot'), assessment.gTot)" />
</template>
