import { useTransient, type ConflictChoice } from './store';

const AT_FIRST: ConflictChoice = { index: 0, maxSteps: 3 };

export const useConflictChoice = (): ConflictChoice => useTransient(({ conflict = AT_FIRST }) => conflict);

export const chooseConflict = (change: Partial<ConflictChoice>): void =>
  useTransient.setState(({ conflict = AT_FIRST }) => ({ conflict: { ...conflict, ...change } }));
