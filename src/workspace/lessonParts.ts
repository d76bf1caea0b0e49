import { SIMULATE_PANELS } from './view';

/** The parts of the views that a lesson can hide until it has taught them. */
export const HIDEABLE = [
  'semantics',
  'player',
  'diagram',
  'sum',
  'rejected',
  'game',
  'states',
  'conflicts',
] as const;

export type Hideable = (typeof HIDEABLE)[number];

export const COMPOSE_PANELS = ['matches', 'rejected', 'glue', 'analysis', 'count'] as const;
/** Explore shows its states unless a page asks for one of these. */
export const TABLE_PANELS = ['conflicts', 'dependencies'] as const;

/** What a page can open inside its tab. */
export const PANELS = [...COMPOSE_PANELS, ...TABLE_PANELS, ...SIMULATE_PANELS] as const;
