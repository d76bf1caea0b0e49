import type { Meter } from '@engine/meter';
import type { Workspace } from '../workspace';
import type { Exercise } from '../lesson';
import { resultMarker, ruleMarker } from './drawings';
import type { Marker } from './marking';
import { numberMarker } from './numbers';
import { rejectedMarker } from './overlaps';
import { Goal } from './walks';
import { cornerMarker, kindsMarker } from './squares';

/** Works an exercise out, or refuses it as faulty. Graphs and rules are compared up to isomorphism. */
export function markerFor(exercise: Exercise, workspace: Workspace, meter: Meter): Marker {
  const sheet = { ...workspace, semantics: exercise.semantics };
  switch (exercise.kind) {
    case 'count':
    case 'terms':
    case 'coefficient':
    case 'overlaps':
    case 'states':
    case 'conflicts':
      return numberMarker(exercise, sheet, meter);
    case 'result':
      return resultMarker(exercise, sheet, meter);
    case 'rule':
      return ruleMarker(exercise, sheet, meter);
    case 'rejected':
      return rejectedMarker(exercise, sheet, meter);
    case 'corner':
      return cornerMarker(exercise, sheet, meter);
    case 'kinds':
      return kindsMarker(exercise, sheet, meter);
    case 'reach':
      return new Goal(exercise, sheet, meter).marker;
  }
}
