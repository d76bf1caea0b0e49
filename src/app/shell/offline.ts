import { notify } from '@ui/notices';

/** The first sum should have the network to itself. */
const DELAY_MS = 1500;

/** Calls `then` with each new release that has been fetched and waits for its turn, now or later. */
function whenWaiting(registration: ServiceWorkerRegistration, then: (release: ServiceWorker) => void): void {
  const look = () => {
    if (registration.waiting && registration.active) then(registration.waiting);
  };
  const watch = () => registration.installing?.addEventListener('statechange', look);
  registration.addEventListener('updatefound', watch);
  watch();
  look();
}

/** Keeps a copy of the page in the browser. A new release waits until every tab has closed, so it interrupts nothing. */
export function workOffline(): void {
  const register = async () =>
    whenWaiting(await navigator.serviceWorker.register('./sw.js'), () =>
      notify({
        kind: 'news',
        text: 'A new release is ready. It starts once all tabs of the playground have been closed.',
      }),
    );
  // Plain HTTP and private windows have no service workers, and the page works without.
  if (import.meta.env.PROD) setTimeout(() => void register().catch(() => undefined), DELAY_MS);
}

/** If the host has a newer release than the browser's copy, starts it without waiting, and reloads the page. */
export function updateNow(): void {
  const update = async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    if (!registration) return;
    whenWaiting(registration, (release) => {
      release.addEventListener('statechange', () => release.state === 'activated' && location.reload());
      release.postMessage({ type: 'SKIP_WAITING' });
    });
    await registration.update();
  };
  update().catch(() => undefined);
}
