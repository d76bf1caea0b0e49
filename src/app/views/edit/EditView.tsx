import { Plus } from 'lucide-react';
import { draftOf } from '@workspace/edits/ruleDraft';
import { useOpenTypeGraph } from '@state/typeGraph';
import { isDrawable, isEmpty } from '@workspace/figure/figure';
import { sizeInWords, describeRule } from '@workspace/text/words';
import { isConstrained, type Item } from '@workspace/workspace';
import { setDescription } from '@workspace/edits/workspaceEdits';
import { GiveTypesButton } from '@parts/generate/GiveTypesButton';
import { TooLarge } from '@parts/canvas/TooLarge';
import { GenerateButton } from '@parts/generate/GenerateButton';
import { newItem, renameItem, toggleConstraint } from '@state/library';
import { useView } from '@state/view';
import { useChosen } from '@state/chosen';
import { editWorkspace, useTheory } from '@state/workspace';
import { useOpenSquare } from '@state/squares';
import { useTransient } from '@state/transient/store';
import { Button } from '@ui/controls/Button';
import { EmptyState, Muted, Row } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Maximisable } from '@ui/panes/Maximisable';
import { Panes } from '@ui/panes/Panes';
import { Renamable } from '@ui/controls/Renamable';
import { onDemand } from '@ui/panes/onDemand';
import { Description } from './Description';
import styles from './Edit.module.css';
import { Editor } from './Editor';
import { Guards } from './Guards';
import { LiveSum } from './LiveSum';
import { CommonRules } from './start/CommonRules';
import { useOperands } from './useOperands';

const SquareView = onDemand(async () => (await import('./square/SquareView')).SquareView);

const TypeGraphView = onDemand(async () => (await import('./typeGraph/TypeGraphView')).TypeGraphView);

export function EditView() {
  const [square, typeGraph] = [useOpenSquare(), useOpenTypeGraph()];
  const setUps = useTransient((transient) => transient.setUps);
  if (typeGraph) return <TypeGraphView key={setUps} typeGraph={typeGraph} />;
  return square ? <SquareView key={`${square.name} ${setUps}`} square={square} /> : <ItemView />;
}

function ItemView() {
  const item = useChosen('editing');
  const { semantics } = useTheory();
  if (!item) {
    return (
      <EmptyState
        title="An empty workspace"
        text="A rule says what to find, what to delete and what to create. A graph is what it rewrites."
      >
        <Button look="primary" icon={Plus} onClick={() => newItem('rule')}>
          Draw a rule
        </Button>
        <Button icon={Plus} onClick={() => newItem('graph')}>
          Draw a graph
        </Button>
        <GenerateButton>Generate one</GenerateButton>
      </EmptyState>
    );
  }

  const { key, kind, name, figure } = item;

  return (
    <>
      <div className={styles.head}>
        <Row className={styles.heading}>
          <Renamable
            key={key}
            label={`Name of the ${kind}`}
            value={name}
            onRename={(to) => renameItem(item, to)}
          >
            <span className={styles.title} data-talk="large">
              <MathName name={name} />
            </span>
          </Renamable>
          <Muted role="status" aria-label="In words" data-talk="large">
            {kind === 'graph'
              ? `has ${sizeInWords(figure)}`
              : item.isConstraint
                ? 'is a constraint: only its input and its condition count'
                : describeRule(figure, semantics)}
          </Muted>
          {(kind === 'graph' || item.isConstraint) && (
            <label
              className={styles.constraint}
              title={`A step whose result would hold ${kind === 'graph' ? 'this graph' : 'a match of this rule'} is blocked`}
            >
              <input
                type="checkbox"
                checked={item.isConstraint === true}
                onChange={() => toggleConstraint(item)}
              />
              Must never occur
            </label>
          )}
        </Row>
        <Description
          key={key}
          noun={kind}
          description={item.description}
          onChange={(text) => editWorkspace((workspace) => setDescription(workspace, key, text))}
        />
      </div>
      {isDrawable(figure) ? (
        <EditorPanes item={item} />
      ) : (
        <TooLarge figure={figure}>{kind === 'graph' && <GiveTypesButton item={item} />}</TooLarge>
      )}
    </>
  );
}

function EditorPanes({ item }: { item: Item }) {
  const isInLesson = useView(({ learn }) => learn?.lesson !== undefined);
  const operands = useOperands(item);
  const isActing = item.kind === 'rule' && !item.isConstraint;
  const isEmptyRule = isActing && isEmpty(draftOf(item));
  const theory = useTheory();
  const sum = operands && <LiveSum operands={operands} />;
  const effects =
    isActing && isConstrained(theory) ? (
      <Panes
        orientation="horizontal"
        panes={[
          sum && { name: 'the terms', content: sum },
          { name: 'the guards', size: '36%', content: <Guards rule={item.figure} /> },
        ]}
      />
    ) : (
      sum
    );
  const below = isEmptyRule ? <CommonRules item={item} /> : effects;
  const editor = (
    <Maximisable name="the editor" className={styles.editorPane}>
      <Editor key={item.key} item={item} isInLesson={isInLesson} />
    </Maximisable>
  );
  return (
    <Panes
      orientation="vertical"
      panes={[
        { name: 'the editor', content: editor },
        // In a lesson the sum would come too early, and it or a common rule would give an exercise away.
        !isInLesson && below && { name: 'the live sum', size: '23%', content: below },
      ]}
    />
  );
}
