import { ScanSearch } from 'lucide-react';
import { useMemo, useState } from 'react';
import { isDrawable } from '@workspace/figure/figure';
import { isSought } from '@workspace/sought';
import { misfitsIn } from '@workspace/text/misfits';
import { plainName } from '@workspace/text/names';
import { sizeOfTypeGraph } from '@workspace/text/typeGraphWords';
import { listed } from '@workspace/text/words';
import type { TypeGraph } from '@workspace/typing/typeGraph';
import { typeGraphFormats } from '@parts/typeGraph/typeGraphFormats';
import { useExportable } from '@state/exportable';
import { useTheory, useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Muted, Row, Spacer } from '@ui/layout';
import { Maximisable } from '@ui/panes/Maximisable';
import shared from '../Edit.module.css';
import { inferTypeGraph } from './actions';
import styles from './TypeGraph.module.css';
import { TypeGraphEditor } from './TypeGraphEditor';

export function TypeGraphView({ typeGraph }: { typeGraph: TypeGraph }) {
  const [workspace, theory] = [useWorkspace(), useTheory()];
  // After an inference the editor starts anew, and so shows all of it.
  const [inferences, setInferences] = useState(0);
  const unfit = useMemo(
    () =>
      workspace.items
        .filter(
          (item) =>
            isDrawable(item.figure) && misfitsIn(item.figure, isSought(item, workspace), theory).length > 0,
        )
        .map(({ name }) => plainName(name)),
    [workspace, theory],
  );
  useExportable('The type graph', typeGraphFormats(typeGraph));
  return (
    <>
      <Row className={styles.heading}>
        <h2 className={shared.title} data-talk="large">
          Type graph
        </h2>
        <Muted role="status" aria-label="In words" data-talk="large">
          has {sizeOfTypeGraph(typeGraph)}
          {unfit.length > 0 && (
            <span className={styles.unfit}>
              ; {listed(unfit)} {unfit.length === 1 ? 'does' : 'do'} not fit it
            </span>
          )}
        </Muted>
        <Spacer />
        {workspace.items.length > 0 && (
          <Button
            icon={ScanSearch}
            look={typeGraph.vertices.length === 0 ? 'primary' : 'plain'}
            title="Adds the types and edges that they use, and that are missing here"
            data-talk="hidden"
            onClick={() => {
              inferTypeGraph();
              setInferences(inferences + 1);
            }}
          >
            Infer from my graphs and rules
          </Button>
        )}
      </Row>
      <Maximisable name="the type graph" className={styles.pane}>
        <TypeGraphEditor key={inferences} typeGraph={typeGraph} />
      </Maximisable>
    </>
  );
}
