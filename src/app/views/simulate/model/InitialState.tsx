import { plainName } from '@workspace/text/names';
import { hostsOf, type Workspace } from '@workspace/workspace';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { Row, Spacer } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Select } from '@ui/controls/Select';
import { TextField } from '@ui/controls/TextField';
import styles from './Model.module.css';

const THUMBNAIL = { width: 110, height: 40, radius: 4 };
const MIXTURE = 'A distribution';

/** A graph of the library, or an expression for a distribution. */
export function InitialState({
  workspace,
  initial = '',
  onChange,
}: {
  workspace: Workspace;
  initial?: string;
  onChange: (initial: string) => void;
}) {
  const graphs = hostsOf(workspace);
  const chosen = graphs.find(({ name }) => name === initial);
  const kets = [...new Set([chosen, ...graphs])]
    .flatMap((graph) => (graph ? `|${graph.name}>` : []))
    .slice(0, 2);
  const mixture = kets.map((ket) => (kets.length > 1 ? `1/2 ${ket}` : ket)).join(' + ');
  return (
    <>
      <Row className={styles.initial}>
        <Select
          label="Initial state"
          value={chosen?.name ?? MIXTURE}
          options={[...graphs.map(({ name }) => [name, plainName(name)] as const), [MIXTURE, `${MIXTURE}…`]]}
          onChange={(value) => onChange(value === MIXTURE ? mixture : value)}
        >
          {chosen ? <MathName name={chosen.name} /> : MIXTURE}
        </Select>
        <Spacer />
        {chosen && <FigurePicture kind="graph" figure={chosen.figure} room={THUMBNAIL} />}
      </Row>
      {!chosen && (
        <TextField
          aria-label="Initial distribution"
          placeholder="1/2 |A> + 1/2 |B>"
          className={styles.mixture}
          value={initial}
          onCommit={onChange}
        />
      )}
    </>
  );
}
