import { toggleEdge } from '@workspace/edits/linkEdits';
import { edgePlacesAt } from '@workspace/figure/edgePlaces';
import { keyOf, type Element, type Figure } from '@workspace/figure/figure';
import { withLinked } from '@workspace/figure/sides';
import { edgeText } from '@workspace/text/words';
import { useDirected } from '@state/workspace';
import { Muted } from '@ui/layout';
import { Menu, MenuGroup, MenuToggle } from '@ui/controls/Menu';
import { commit } from '../editing';

/** For one copy of a cloned vertex, the choice of which matched edges it keeps. */
export function KeptEdges({ figure, vertex }: { figure: Figure; vertex: Element }) {
  const directed = useDirected();
  const isCloned = withLinked(figure, new Set([keyOf(vertex)]), 'copyOf').size > 1;
  const places = isCloned ? edgePlacesAt(figure, vertex.id, directed) : [];
  if (places.length === 0) return null;
  return (
    <Menu trigger="Edges">
      <MenuGroup label={`Matched edges that ${vertex.id} keeps`}>
        {places.map((place, index) => (
          <MenuToggle
            key={index}
            isOn={place.keepers.size > 0}
            onToggle={() => commit(toggleEdge(figure, place))}
          >
            {edgeText({ ...place.edge, source: place.source, target: place.target }, directed)}{' '}
            <Muted>from {place.edge.id}</Muted>
          </MenuToggle>
        ))}
      </MenuGroup>
    </Menu>
  );
}
