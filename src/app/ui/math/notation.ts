import { createContext } from 'react';

/** Whether objects have the textbooks' names. */
export const MirroredContext = createContext(false);
