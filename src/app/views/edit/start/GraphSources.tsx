import { FileUp } from 'lucide-react';
import type { Item } from '@workspace/workspace';
import { GenerateButton } from '@parts/generate/GenerateButton';
import { isEmbedded } from '@state/address';
import { pickFile } from '@state/filePicker';
import { Button } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import styles from './Start.module.css';

/** The ways to fill an empty graph without drawing. */
export function GraphSources({ item }: { item: Item }) {
  return (
    <Row className={styles.sources}>
      <Muted>Or</Muted>
      <GenerateButton into={item}>Generate a grid, tree or network</GenerateButton>
      {!isEmbedded && (
        <Button icon={FileUp} onClick={() => pickFile({ action: 'add', fills: item })}>
          Import a file
        </Button>
      )}
    </Row>
  );
}
