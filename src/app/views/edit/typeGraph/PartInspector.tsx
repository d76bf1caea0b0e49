import { ArrowLeftRight, Trash2 } from 'lucide-react';
import { nameEdgeType, nameVertexType } from '@workspace/edits/typeEdits';
import { changeEdgeType, changeType, readBounds, removePart } from '@workspace/edits/typeGraphEdits';
import { describePart } from '@workspace/text/typeGraphWords';
import {
  BOUND_KEYS,
  boundsText,
  nameOfType,
  vertexTypesOf,
  type TypeGraph,
  type TypeGraphPart,
} from '@workspace/typing/typeGraph';
import { editWorkspace, useDirected } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { Menu, MenuGroup, MenuItem, MenuToggle } from '@ui/controls/Menu';
import { TextField } from '@ui/controls/TextField';
import { Muted, Row, Spacer } from '@ui/layout';
import shared from '../Edit.module.css';
import { fieldId } from '../fields';
import { drawEdgeType, drawInheritance, editTypeGraph } from './actions';
import styles from './TypeGraph.module.css';

interface Props {
  readonly typeGraph: TypeGraph;
  readonly onSelect: (part: TypeGraphPart | undefined, isNew?: boolean) => void;
  readonly onDone: (how: 'key' | 'blur') => void;
}

/** All that can be said of the selected part, and all that a drag can do to it, for the keyboard. */
export function PartInspector({
  part,
  onRemove,
  ...props
}: Props & { part?: TypeGraphPart; onRemove: () => void }) {
  const directed = useDirected();
  if (!part)
    return (
      <Row className={shared.inspector}>
        <Muted className={shared.hint} data-talk="hidden">
          Select a type to name it or make it abstract, or an edge to name it
          {directed && ' or give it bounds'}.
        </Muted>
      </Row>
    );
  return (
    <Row role="group" aria-label="Selection" className={shared.inspector}>
      {part.kind === 'type' && <TypeFields key={part.type} type={part.type} {...props} />}
      {part.kind === 'edge' && <EdgeFields key={part.index} index={part.index} {...props} />}
      {part.kind === 'extends' && (
        <b className={shared.subject}>{describePart(props.typeGraph, part, directed)}</b>
      )}
      <Spacer />
      <IconButton look="plain" icon={Trash2} label="Remove" shortcut="Delete" onClick={onRemove} />
    </Row>
  );
}

function TypeFields({ typeGraph, type, onSelect, onDone }: Props & { type: string }) {
  const { abstract, extends: parents = [] } = typeGraph.vertices.find((one) => one.type === type) ?? {};
  const types = vertexTypesOf(typeGraph);
  const others = types.filter((other) => other && other !== type);
  const rename = (to: string) => {
    editWorkspace((workspace) => nameVertexType(workspace, typeGraph, type, to));
    onSelect({ kind: 'type', type: to });
  };
  const toggleParent = (parent: string) =>
    parents.includes(parent)
      ? editTypeGraph((now) => removePart(now, { kind: 'extends', type, parent }))
      : drawInheritance(type, parent);
  return (
    <>
      <b className={shared.subject}>Type</b>
      <label className={styles.name}>
        Name
        <TextField
          id={fieldId('name')}
          value={type}
          placeholder="untyped"
          autoCapitalize="off"
          onCommit={rename}
          onDone={onDone}
        />
      </label>
      <Button
        aria-pressed={abstract === true}
        title="No vertex has an abstract type: it only stands for its subtypes"
        onClick={() =>
          editTypeGraph((now) => changeType(now, type, { abstract: abstract ? undefined : true }))
        }
      >
        Abstract
      </Button>
      {others.length > 0 && (
        <Menu trigger="Subtype of">
          <MenuGroup label={`${nameOfType(type)} extends`}>
            {others.map((parent) => (
              <MenuToggle
                key={parent}
                isOn={parents.includes(parent)}
                onToggle={() => void toggleParent(parent)}
              >
                {parent}
              </MenuToggle>
            ))}
          </MenuGroup>
        </Menu>
      )}
      <Menu trigger="Edge to">
        {types.map((target) => (
          <MenuItem key={target} onSelect={() => onSelect(drawEdgeType(type, target), true)}>
            {nameOfType(target)}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

function EdgeFields({ typeGraph, index, onDone }: Props & { index: number }) {
  const directed = useDirected();
  const edge = typeGraph.edges[index];
  const reverse = () =>
    editTypeGraph((now) =>
      changeEdgeType(now, index, { source: edge.target, target: edge.source, out: edge.in, in: edge.out }),
    );
  return (
    <>
      <b className={shared.subject}>Edge</b>
      <label className={styles.name}>
        Name
        <TextField
          id={fieldId('name')}
          value={edge.type}
          placeholder="untyped"
          autoCapitalize="off"
          onCommit={(to) => editWorkspace((workspace) => nameEdgeType(workspace, typeGraph, index, to))}
          onDone={onDone}
        />
      </label>
      {directed &&
        BOUND_KEYS.map((key) => (
          <label key={key} className={styles.bounds} title="A number or a range, such as 1, 0..1 or 2..*">
            <span>
              {key === 'out'
                ? `Out of each ${edge.source || 'source'}`
                : `Into each ${edge.target || 'target'}`}
            </span>
            <TextField
              value={boundsText(edge[key])}
              placeholder="0..*"
              onCommit={(text) =>
                editTypeGraph((now) => changeEdgeType(now, index, { [key]: readBounds(text) }))
              }
              onDone={onDone}
            />
          </label>
        ))}
      {directed && <IconButton look="plain" icon={ArrowLeftRight} label="Reverse" onClick={reverse} />}
    </>
  );
}
