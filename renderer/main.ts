import './strict-csp.ts';
import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/japanese.css';
import './styles/korean.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { shieldComposition } from './editing/ime.ts';
import { router } from './router.ts';
import App from './shell/App.vue';
import { useNotices } from './stores/notices.ts';

shieldComposition();
const app = createApp(App).use(createPinia()).use(router);
// Handlers let a refusal or a fault fall through to here, so that none goes unsaid.
app.config.errorHandler = (error) => {
  useNotices().report(error);
};
app.mount('#app');
