import { Trash2 } from 'lucide-react';
import {
  elementsOf,
  isEdge,
  keyOf,
  listOf,
  type Edge,
  type ElementKey,
  type Vertex,
} from '@workspace/figure/figure';
import { morphismOf } from '@workspace/squares/morphisms';
import { cornerOf, endsOf, foundCornerOf, type Square } from '@workspace/square';
import { edgeText } from '@workspace/text/words';
import { IconButton } from '@ui/controls/Button';
import { Select } from '@ui/controls/Select';
import { TextField } from '@ui/controls/TextField';
import { Muted, Row, Spacer } from '@ui/layout';
import shared from '../Edit.module.css';
import styles from './Square.module.css';
import {
  addEdgeTo,
  connect,
  drawnArrowsOf,
  removeSpot,
  renameAt,
  setTypeAt,
  type Spot,
} from './squareActions';

const optionFor = (element: Vertex | Edge) =>
  [keyOf(element), isEdge(element) ? `${element.id}: ${edgeText(element, true)}` : element.id] as const;

interface Props {
  readonly square: Square;
  readonly spot?: Spot;
  readonly onSelect: (spot: Spot | undefined) => void;
}

/** All that a drag can do to the selected element, for the keyboard, and its name and type. */
export function SpotInspector({ square, spot, onSelect }: Props) {
  const figure = spot && spot.corner !== foundCornerOf(square) ? cornerOf(square, spot.corner) : undefined;
  const element = figure && elementsOf(figure).find((one) => keyOf(one) === spot?.key);
  if (!spot || !element)
    return (
      <Row className={styles.inspector}>
        <Muted>Select an element to name it, type it or choose its images.</Muted>
      </Row>
    );
  const { corner, key } = spot;
  return (
    <Row role="group" aria-label="Selected element" className={styles.inspector}>
      <label className={shared.field}>
        Name
        <TextField value={element.id} onCommit={(id) => onSelect(renameAt(square, corner, element, id))} />
      </label>
      <label className={shared.field}>
        Type
        <TextField value={element.type} onCommit={(type) => setTypeAt(square, spot, type)} />
      </label>
      {drawnArrowsOf(square)
        .filter((arrow) => arrow.startsWith(corner))
        .map((arrow) => {
          const [, to] = endsOf(arrow);
          const image = morphismOf(square, arrow).images.get(key);
          const options = cornerOf(square, to)[listOf(element)].map(optionFor);
          return (
            <Row key={arrow}>
              <Muted>In {to}</Muted>
              <Select
                isPlain
                label={`Image in ${to}`}
                value={image ?? ''}
                options={image ? options : [['', 'none'], ...options]}
                onChange={(chosen) => connect(square, spot, { corner: to, key: chosen as ElementKey })}
              />
            </Row>
          );
        })}
      {!isEdge(element) && (
        <Select
          isPlain
          label="Add an edge to"
          value=""
          options={[['', 'Edge to…'], ...figure.vertices.map(optionFor)]}
          onChange={(target) => addEdgeTo(square, corner, key, target as ElementKey)}
        />
      )}
      <Spacer />
      <IconButton icon={Trash2} label="Remove" shortcut="Delete" onClick={() => removeSpot(square, spot)} />
    </Row>
  );
}
