import type { RouteRecordRaw } from 'vue-router';

/** The tabs of the Energy model screen. The frame puts them in order, and labels each by its route's name. */
export const MODEL_ROUTES: RouteRecordRaw[] = [
  { path: 'files', name: 'model-files', component: () => import('./import/FilesTab.vue') },
  { path: 'model', name: 'model-browser', component: () => import('./browser/BrowserTab.vue') },
  { path: 'audit', name: 'model-audit', component: () => import('./audit/AuditTab.vue') },
  { path: 'changes', name: 'model-changes', component: () => import('./changes/ChangesTab.vue') },
  { path: 'balance', name: 'model-balance', component: () => import('./balance/BalanceTab.vue') },
  { path: 'what-if', name: 'model-what-if', component: () => import('./what-if/WhatIfTab.vue') },
];
