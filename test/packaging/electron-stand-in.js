// Takes every call that the shell makes of Electron, and keeps the handler of the app's scheme.
const anything = new Proxy(function () {}, {
  get: (_target, name) => (name === 'then' ? undefined : anything),
  apply: () => anything,
  construct: () => anything,
});

const { promise, resolve } = Promise.withResolvers();
export const handler = promise;
export const protocol = { registerSchemesAsPrivileged() {}, handle: (_scheme, handle) => resolve(handle) };
export const dialog = {
  showErrorBox(title, text) {
    console.error(title, text);
    process.exit(1);
  },
};
export {
  anything as app,
  anything as BrowserWindow,
  anything as Menu,
  anything as screen,
  anything as session,
  anything as shell,
};
