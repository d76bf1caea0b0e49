import { Ban, Trash2 } from 'lucide-react';
import { sortNumbers } from '@engine/arrays';
import { type Figure } from '@workspace/figure/figure';
import { filterPatterns, freshPatternId } from '@workspace/figure/patterns';
import { sideOf } from '@workspace/figure/sides';
import { useEditor } from '@state/transient/editor';
import { Button, ButtonGroup, IconButton } from '@ui/controls/Button';
import { Row } from '@ui/layout';
import styles from '../Edit.module.css';
import { choosePattern, commit, setTool } from '../editing';

/** Chooses what drawing on the input canvas adds to: the input, or one forbidden pattern. */
export function PatternBar({ figure, isLeft }: { figure: Figure; isLeft?: boolean }) {
  const chosen = useEditor((editor) => editor.pattern);
  const drawn = figure.condition.forbid.map(({ id }) => id);
  // A pattern is in the rule only once something is drawn in it.
  const isPending = chosen > 0 && !drawn.includes(chosen);
  const ids = isPending ? sortNumbers([...drawn, chosen]) : drawn;
  const removeChosen = () => {
    commit(filterPatterns(figure, ({ id }) => id !== chosen));
    choosePattern(0);
  };
  return (
    <Row className={styles.patterns} data-is-left={isLeft}>
      {ids.length > 0 && (
        <ButtonGroup label="Draw in">
          <Button aria-pressed={chosen === 0} onClick={() => choosePattern(0)}>
            Input
          </Button>
          {ids.map((id, index) => (
            <Button
              key={id}
              className={styles.forbid}
              aria-label={`Forbidden pattern ${index + 1}`}
              aria-pressed={id === chosen}
              onClick={() => choosePattern(id)}
            >
              {index === 0 || id === chosen ? `Pattern ${index + 1}` : index + 1}
            </Button>
          ))}
        </ButtonGroup>
      )}
      {!isPending && (
        <Button
          look="quiet"
          icon={Ban}
          title="A match is blocked if it extends to a forbidden pattern (P)"
          onClick={() => {
            choosePattern(freshPatternId(figure));
            setTool(sideOf(figure, 'input').vertices.length > 0 ? 'edge' : 'vertex');
          }}
        >
          Forbid {drawn.length > 0 ? 'another' : 'a pattern'}
        </Button>
      )}
      {chosen > 0 && <IconButton icon={Trash2} label="Remove this pattern" onClick={removeChosen} />}
    </Row>
  );
}
