<script setup lang="ts">
import { useSay } from '../../../use-texts.ts';
import { useSubmissions } from '../use-submission.ts';

const submissions = useSubmissions();
const say = useSay();
</script>

<template>
  <ul class="ruled">
    <li v-for="one in submissions.all" :key="one.id">{{ say(one.label) }}</li>
  </ul>
</template>
