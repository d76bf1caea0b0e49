import { useEffect, useEffectEvent, useState, type ComponentType } from 'react';
import { MISSING_CODE } from '@worker/client/missingCode';
import { EmptyState } from '../layout';
import { notify } from '../notices';
import { ReloadButton } from '../controls/ReloadButton';

const MissingView = () => (
  <EmptyState title="This view could not be loaded" text={<span role="alert">{MISSING_CODE}</span>}>
    <ReloadButton />
  </EmptyState>
);

/** A dialog has no place in the page to say it in. */
function MissingDialog({ onClose }: { onClose: () => void }) {
  const giveUp = useEffectEvent(() => {
    notify({ kind: 'error', text: 'The dialog was not opened.', details: [MISSING_CODE] });
    onClose();
  });
  useEffect(() => giveUp(), []);
  return null;
}

/**
 * A component whose code is fetched when it is first shown. Unlike `React.lazy`, it appears as soon as the
 * code has arrived, and a failed download does not take the page down.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  Missing: ComponentType<NoInfer<Props>> = MissingView,
): ComponentType<Props> {
  let loaded: { Component: ComponentType<Props> } | undefined;
  return function OnDemand(props: Props) {
    const [state, setState] = useState<typeof loaded | 'failed'>(loaded);
    useEffect(() => {
      load().then(
        (Component) => setState((loaded ??= { Component })),
        () => setState('failed'),
      );
    }, []);
    return state === 'failed' ? <Missing {...props} /> : state && <state.Component {...props} />;
  };
}

export const dialogOnDemand = <Props extends { onClose: () => void }>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> => onDemand(load, MissingDialog);
