// What an application with stores imports in the browser. Unstable: only the build may rely on it.
export * from './browser-app.js';
export { loadStoresFor, provideStores } from './stores/navigation.js';
export { remoteStore } from './stores/remote-store.js';
