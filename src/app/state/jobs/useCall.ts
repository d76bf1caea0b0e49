import { useCallback } from 'react';
import type { Calls } from '@worker/calls';
import type { Task } from './useJob';

/** The task of making one call. It is a new question whenever an argument is another object. */
export function useCall<Name extends keyof Calls>(
  name: Name,
  ...args: Parameters<Calls[Name]>
): Task<Awaited<ReturnType<Calls[Name]>>> {
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo -- the arguments are the dependencies
  return useCallback((lease) => lease.call((worker) => worker[name](...args)), [name, ...args]);
}
