<script setup lang="ts">
import { EyeOff, FileText, ImageOff } from '@lucide/vue';
import { computed, ref } from 'vue';
import { isReported, titleOf } from '../../core/review/evidence/describe.ts';
import { attachment } from '../../core/review/evidence/fields.ts';
import { readField } from '../../core/review/fields.ts';
import type { Thing } from '../../core/review/project.ts';
import { useProject } from '../stores/project.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { pictureUrl } from './files.ts';
import { evidenceTexts } from './texts.ts';

/** `bare`: the thumbnail alone. The slot adds a line under the caption. */
const { attached } = defineProps<{ attached: Thing; bare?: boolean }>();
const project = useProject();
const say = useSay();
const t = useTexts(evidenceTexts);
const isMissing = ref(false);
const url = computed(() => pictureUrl(attached, 'thumbnail'));
const turns = computed(() => readField(attached, attachment.quarterTurns) ?? 0);
const name = computed(() => {
  const title = titleOf(project.stored, attached);
  const caption = readField(attached, attachment.caption);
  return caption === undefined ? say(title) : t('captioned', { title, caption });
});
</script>

<template>
  <button type="button" class="tile small" :aria-label="name" :title="name">
    <span class="frame muted">
      <FileText v-if="!url" :size="bare ? 20 : 32" :stroke-width="1.5" aria-hidden="true" />
      <ImageOff v-else-if="isMissing" :size="bare ? 20 : 32" :stroke-width="1.5" :aria-label="t('missing')" />
      <img
        v-else
        :src="url"
        alt=""
        loading="lazy"
        decoding="async"
        draggable="false"
        :style="{ rotate: `${turns * 90}deg` }"
        @error="isMissing = true"
      />
      <span v-if="!bare && !isReported(attached)" class="tag row">
        <EyeOff :size="12" aria-hidden="true" />{{ t('leftOut') }}
      </span>
    </span>
    <span v-if="!bare" class="clip">{{ name }}</span>
    <slot />
  </button>
</template>

<style scoped>
.tile {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 2px;
  border-radius: var(--radius);
  outline-offset: 2px;
}

.frame {
  position: relative;
  display: grid;
  place-items: center;
  overflow: hidden;
  aspect-ratio: 1;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--sunken);
}

.tile:hover .frame {
  border-color: var(--accent);
}

img {
  position: absolute;
  width: 100%;
  height: 100%;
  object-fit: cover;
}

.tag {
  position: absolute;
  bottom: var(--s1);
  left: var(--s1);
  gap: var(--s1);
}
</style>
