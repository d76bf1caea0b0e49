/** What a format's keys mean, in lower case. A key that its reader does not use, and that is no look, is named to the user. */
export interface Keys {
  /** Those that hold a type. Of several on one element, the first here counts. */
  readonly types: Readonly<Record<'vertex' | 'edge', readonly string[]>>;
  /** Those that only say how a tool draws the graph, or that it keeps for itself. */
  readonly looks: ReadonlySet<string>;
}

export const keySet = (...lines: string[]): Set<string> => new Set(lines.join(' ').split(' '));

/** Our GraphML of several graphs puts a graph's name before each id, and keeps the id as it was under this key. */
export const OWN_ID = 'sqpo.id';

export const PLAIN_KEYS: Keys = { types: { vertex: ['type'], edge: ['type', 'label'] }, looks: new Set() };

/** GraphML, GXL and JSON leave the keys to each tool, and a tool uses the same ones in all of them. */
export const TOOL_KEYS: Keys = {
  // TinkerPop has labelV and labelE, Cytoscape an interaction, and Gephi a kind.
  types: {
    vertex: ['labelv', 'type'],
    edge: [
      ...['labele', 'type', 'label', 'relation', 'kind'],
      ...['interaction', 'shared_interaction', 'shared interaction'],
    ],
  },
  looks: keySet(
    'color colour fill stroke opacity shape size width height radius font style layout',
    // d3 and Cytoscape
    'index vx vy fx fy suid selected selectable locked grabbed grabbable pannable zoom pan renderer',
    'format_version generated_by target_cytoscapejs_version',
  ),
};
