import { fetched } from '@parts/export/fetched';

export const fetchLatex = () => fetched(import('./latex'));
