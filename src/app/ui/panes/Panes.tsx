import { Fragment, type ReactNode } from 'react';
import { Group, Panel, Separator, type Layout } from 'react-resizable-panels';
import styles from './Panes.module.css';
import { useIsPhone } from '../useMediaQuery';

interface Pane {
  /** As it stands in a sentence: "the sum". */
  readonly name: string;
  /** Its size at first, as in CSS. Panes without one share the rest. */
  readonly size?: `${number}${'%' | 'px'}`;
  readonly content: ReactNode;
}

const MIN_PIXELS = 90;

/** The sizes that the user has set, by the panes' names, until the page is closed. */
const layouts = new Map<string, Layout>();

/** Panes in a row or a column, with a border to drag between them. On a phone they are simply stacked,
 * by the style sheet alone, so that what they hold outlasts a change of width. */
export function Panes({
  orientation,
  panes,
}: {
  orientation: 'horizontal' | 'vertical';
  panes: readonly (Pane | false | undefined)[];
}) {
  const isPhone = useIsPhone();
  const shown = panes.filter((pane) => !!pane);
  const key = [orientation, ...shown.map(({ name }) => name)].join();
  return (
    <Group
      className={styles.group}
      orientation={orientation}
      disabled={isPhone}
      defaultLayout={layouts.get(key)}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && layouts.set(key, layout)}
    >
      {shown.map(({ name, size, content }, index) => (
        <Fragment key={name}>
          {index > 0 && !isPhone && <Separator className={styles.separator} aria-label={`Resize ${name}`} />}
          <Panel
            id={name.replaceAll(' ', '-')}
            className={styles.pane}
            defaultSize={size}
            minSize={MIN_PIXELS}
          >
            {content}
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
