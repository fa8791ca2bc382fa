<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { computed, reactive } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { shellTexts } from '../../shell/texts.ts';
import UnitSwitch from '../../shell/UnitSwitch.vue';
import { useNotices } from '../../stores/notices.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import BackupSettings from '../backups/BackupSettings.vue';
import MaterialsSetting from '../materials/MaterialsSetting.vue';
import LibrarySetting from '../windows/LibrarySetting.vue';
import OfficeTablesSetting from '../office-tables/OfficeTablesSetting.vue';
import CertificateSettings from '../register/CertificateSettings.vue';
import SigningSettings from '../signing/SigningSettings.vue';
import LanguageChoice from './LanguageChoice.vue';
import LogoSetting from './LogoSetting.vue';
import { settingsTexts } from './texts.ts';

const NAMES = ['reviewerName', 'reviewerCredential', 'officeName', 'officeAddress'] as const;
type Name = (typeof NAMES)[number];

const router = useRouter();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(settingsTexts);
const typed = reactive<Partial<Record<Name, string>>>({});
const problems = reactive<Partial<Record<Name, string>>>({});
const papers = computed(() => (['a4', 'letter'] as const).map((value) => ({ value, label: t(`paper.${value}`) })));
const themes = computed(() =>
  (['system', 'light', 'dark'] as const).map((value) => ({ value, label: t(`theme.${value}`) })),
);

async function store(name: Name): Promise<void> {
  const text = typed[name]?.trim() ?? '';
  problems[name] = text === '' && (name === 'reviewerName' || name === 'officeName') ? t('required') : undefined;
  if (problems[name]) return;
  await settings.change({ [name]: text }).catch((error: unknown) => (problems[name] = notices.describe(error)));
}

async function leave(): Promise<void> {
  const { back } = router.options.history.state;
  await router.push(typeof back === 'string' ? back : '/');
}
</script>

<template>
  <main class="scroll">
    <div class="page stack">
      <div class="row">
        <button type="button" class="button quiet icon" :aria-label="t('back')" @click="leave">
          <ArrowLeft :size="18" aria-hidden="true" />
        </button>
        <h1>{{ t('title') }}</h1>
      </div>
      <section class="card padded stack">
        <div>
          <h2>{{ t('signer') }}</h2>
          <p class="muted">{{ t('signerHelp') }}</p>
        </div>
        <label v-for="name in NAMES" :key="name" class="labelled">
          <span>{{ t(name) }}</span>
          <component
            :is="name === 'officeAddress' ? 'textarea' : 'input'"
            class="control"
            :value="typed[name] ?? settings.values?.[name]"
            :aria-invalid="problems[name] !== undefined"
            @input="typed[name] = ($event.target as HTMLInputElement).value"
            @change="store(name)"
          />
          <span v-if="problems[name]" class="problem" role="alert">{{ problems[name] }}</span>
        </label>
        <LogoSetting />
      </section>
      <section class="card padded stack">
        <h2>{{ t('display') }}</h2>
        <LanguageChoice />
        <div class="row wrap choices">
          <div class="labelled">
            <span>{{ t('units') }}</span>
            <UnitSwitch />
          </div>
          <div class="labelled">
            <span>{{ t('paper') }}</span>
            <SegmentedChoice
              :label="t('paper')"
              :options="papers"
              :chosen="settings.values?.paper"
              @choose="(paper) => settings.change({ paper })"
            />
          </div>
          <div class="labelled">
            <span>{{ t('theme') }}</span>
            <SegmentedChoice
              :label="t('theme')"
              :options="themes"
              :chosen="settings.values?.theme"
              @choose="(theme) => settings.change({ theme })"
            />
          </div>
        </div>
      </section>
      <MaterialsSetting />
      <LibrarySetting />
      <OfficeTablesSetting />
      <CertificateSettings />
      <SigningSettings />
      <BackupSettings />
      <RouterLink :to="{ name: 'about' }">{{ say(shellTexts.say('about')) }}</RouterLink>
    </div>
  </main>
</template>

<style scoped>
.page {
  max-width: 680px;
}

.choices {
  gap: var(--s5);
}
</style>
