// Keeps one whole version of the app. It answers only for the app's own files, and not for others in its folder.
import { clientsClaim } from 'workbox-core';
import { precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';

declare const self: { __WB_MANIFEST: PrecacheEntry[]; skipWaiting(): Promise<void> };

precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });
clientsClaim();

// A new version waits until src/state/offline.ts says that no open tab needs the old one.
addEventListener('message', ({ data }) => {
  if (data === 'take-over') void self.skipWaiting();
});
