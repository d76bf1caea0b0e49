import { Refusal } from '@engine/refusal';

/** An update removes the scripts that a page which was already open has yet to fetch. */
export const MISSING_CODE =
  'A part of the playground could not be fetched: it has been updated, or the connection is down. Reload the page to go on.';

export const missingCode = (): Refusal => new Refusal(MISSING_CODE);

/** A failed `import()` is a plain TypeError, which only its wording in Chromium, Firefox or Safari tells apart. */
export const isFailedImport = (error: unknown): boolean =>
  error instanceof Error &&
  error.name === 'TypeError' &&
  /dynamically imported module|importing a module script|JavaScript MIME type/i.test(error.message);

/** An `import()` of the page, which is refused in words if it fails. */
export const orMissing = <Module>(loading: Promise<Module>): Promise<Module> =>
  loading.catch(() => Promise.reject(missingCode()));
