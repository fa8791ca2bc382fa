import { createRouter, createWebHashHistory } from 'vue-router';
import { WORKSHEET_SCREENS } from '../core/review/scheme.ts';
import AirtightnessScreen from './screens/airtightness/AirtightnessScreen.vue';
import BuildingScreen from './screens/building/BuildingScreen.vue';
import ChecklistsScreen from './screens/checklists/ChecklistsScreen.vue';
import CriteriaScreen from './screens/criteria/CriteriaScreen.vue';
import DocumentsScreen from './screens/documents/DocumentsScreen.vue';
import HistoryScreen from './screens/history/HistoryScreen.vue';
import { MODEL_ROUTES } from './screens/models/routes.ts';
import OverviewScreen from './screens/overview/OverviewScreen.vue';
import ProjectsScreen from './screens/projects/ProjectsScreen.vue';
import SettingsScreen from './screens/settings/SettingsScreen.vue';
import ProjectFrame from './shell/ProjectFrame.vue';

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', name: 'projects', component: ProjectsScreen },
    { path: '/register', name: 'register', component: () => import('./screens/register/RegisterScreen.vue') },
    { path: '/verify', name: 'verify', component: () => import('./screens/verify/VerifyScreen.vue') },
    { path: '/materials', name: 'materials', component: () => import('./screens/materials/MaterialsScreen.vue') },
    {
      path: '/office-tables',
      name: 'office-tables',
      component: () => import('./screens/office-tables/OfficeTablesScreen.vue'),
    },
    { path: '/about', name: 'about', component: () => import('./screens/about/AboutScreen.vue') },
    { path: '/settings', name: 'settings', component: SettingsScreen },
    {
      path: '/instruments',
      name: 'instruments',
      component: () => import('./screens/instruments/InstrumentsScreen.vue'),
    },
    {
      path: '/project/:projectId',
      component: ProjectFrame,
      props: (route) => ({ projectId: route.params.projectId }),
      children: [
        { path: '', name: 'overview', component: OverviewScreen },
        { path: 'building', name: 'building', component: BuildingScreen },
        { path: 'criteria', name: 'criteria', component: CriteriaScreen },
        { path: 'checklists', name: 'checklists', component: ChecklistsScreen },
        { path: 'airtightness', name: 'airtightness', component: AirtightnessScreen },
        {
          path: 'dwelling-tests',
          name: 'dwelling-tests',
          component: () => import('./screens/dwelling-tests/DwellingTestsScreen.vue'),
        },
        ...WORKSHEET_SCREENS.map((screen) => ({
          path: screen,
          name: screen,
          component: () => import('./screens/worksheets/WorksheetsScreen.vue'),
          props: { screen },
        })),
        {
          path: 'physics',
          name: 'physics',
          redirect: { name: 'assemblies' },
          component: () => import('./screens/physics/PhysicsFrame.vue'),
          children: [
            {
              path: 'assemblies',
              name: 'assemblies',
              component: () => import('./screens/assemblies/AssembliesScreen.vue'),
            },
            {
              path: 'junctions',
              name: 'junctions',
              component: () => import('./screens/junctions/JunctionsScreen.vue'),
            },
            {
              path: 'window-checks',
              name: 'window-checks',
              component: () => import('./screens/window-checks/WindowChecksScreen.vue'),
            },
            { path: 'climate', name: 'climate', component: () => import('./screens/climate/ClimateScreen.vue') },
            {
              path: 'simulations',
              name: 'simulations',
              component: () => import('./screens/simulations/SimulationsScreen.vue'),
            },
            { path: 'hourly', name: 'hourly', component: () => import('./screens/hourly/HourlyScreen.vue') },
            { path: 'glazings', name: 'glazings', component: () => import('./screens/glazings/GlazingsScreen.vue') },
            { path: 'windows', name: 'windows', component: () => import('./screens/windows/WindowsScreen.vue') },
          ],
        },
        {
          path: 'models',
          name: 'models',
          redirect: { name: 'model-files' },
          component: () => import('./screens/models/ModelsFrame.vue'),
          children: MODEL_ROUTES,
        },
        { path: 'limits', name: 'limits', component: () => import('./screens/office-tables/LimitsScreen.vue') },
        { path: 'visits', name: 'visits', component: () => import('./screens/visits/VisitsScreen.vue') },
        { path: 'photos', name: 'photos', component: () => import('./screens/photos/PhotosScreen.vue') },
        { path: 'findings', name: 'findings', component: () => import('./screens/findings/FindingsScreen.vue') },
        { path: 'conflicts', name: 'conflicts', component: () => import('./screens/conflicts/ConflictsScreen.vue') },
        { path: 'documents', name: 'documents', component: DocumentsScreen },
        { path: 'history', name: 'history', component: HistoryScreen },
      ],
    },
    { path: '/:unknown(.*)', redirect: '/' },
  ],
});
