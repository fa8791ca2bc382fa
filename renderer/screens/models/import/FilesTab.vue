<script setup lang="ts">
import EmptyState from '../../../components/EmptyState.vue';
import { useFocusOnLink } from '../../../links.ts';
import { useTexts } from '../../../use-texts.ts';
import { modelsScreenTexts } from '../texts.ts';
import { useSubmissions } from '../use-submission.ts';
import ImportButton from './ImportButton.vue';
import SubmissionEntry from './SubmissionEntry.vue';
import { modelFilesTexts } from './texts.ts';

const submissions = useSubmissions();
const t = useTexts(modelFilesTexts);
const screen = useTexts(modelsScreenTexts);
useFocusOnLink();
</script>

<template>
  <div class="scroll">
    <EmptyState v-if="submissions.all.length === 0" :title="screen('none')" :text="screen('noneHelp')">
      <ImportButton />
    </EmptyState>
    <div v-else class="page">
      <section class="card">
        <header class="card-head">
          <div class="grow">
            <h2>{{ t('title') }}</h2>
            <p class="muted">{{ t('help') }}</p>
          </div>
          <ImportButton />
        </header>
        <ul class="ruled">
          <SubmissionEntry
            v-for="(one, index) in submissions.all.toReversed()"
            :key="one.id"
            :entry="one"
            :is-latest="index === 0"
          />
        </ul>
      </section>
    </div>
  </div>
</template>
