import { isFailedImport, missingCode } from '@worker/client/missingCode';

/** Code that only an export needs arrives when it is asked for. If it does not, the user is told why. */
export const fetched = <Module>(loading: Promise<Module>): Promise<Module> =>
  loading.catch((error: unknown) => {
    throw isFailedImport(error) ? missingCode() : error;
  });
