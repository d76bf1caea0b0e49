// A control's id is the first name that it had. It lasts when the control is renamed, or moved.

const REJECTED_BUTTON = 'N rejected overlaps';

/** Lessons once held whatever name a control had when it was picked, and some names change with the state. */
const PASSING_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^Left to right$/, 'Right to left'],
  [/^Pause$/, 'Play'],
  [/^Restore (the .+)$/, 'Maximise $1'],
  [/^\d.* rejected overlaps?$/, REJECTED_BUTTON],
];

/** The id of the control that has this name. An id is its own. */
export const controlId = (name: string): string =>
  PASSING_NAMES.reduce((id, [passing, lasting]) => id.replace(passing, lasting), name);

/** A reader of version 2 has no control of these names. */
export const CONTROLS_OF_VERSION_3 = new Set([
  ...[REJECTED_BUTTON, 'More', 'Count the overlaps', 'Overlaps', 'Story', 'Diagram', 'Composition story'],
  ...['Generating function', 'Distribution', 'Log axis', 'One more order', 'Graph', 'Squares'],
  ...['SPO', 'Injective', 'Any', 'Kept', 'Merged', 'Comparison', 'Open a square', 'New square'],
  ...['Pair with another', 'Reorder', 'Make a chain', 'Confluence', 'Runs', 'Filter and sort'],
  ...['New type graph', 'Type graph'],
]);
