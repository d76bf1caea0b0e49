import type { Notice } from '@ui/notices';
import { MISSING_CODE } from '@worker/client/missingCode';

/** Whether a notice tells of work that failed for want of a script. */
export const needsReload = ({ text, details = [] }: Notice): boolean =>
  [text, ...details].includes(MISSING_CODE);
