import { useIsPresenting } from '@state/user/settings';
import { useVisit } from '@state/user/visit';
import { useIsPhone } from '@ui/useMediaQuery';

/** Whether diagrams show only the current square, and a toggle. They do at first in a talk and on a phone. */
export function useCloseUp(): [isCloseUp: boolean, toggle: () => void] {
  const [isPresenting, isPhone] = [useIsPresenting(), useIsPhone()];
  const screen = isPresenting ? 'talk' : isPhone ? 'phone' : 'desk';
  const isCloseUp = useVisit(({ closeUp }) => closeUp[screen]);
  const toggle = () =>
    useVisit.setState(({ closeUp }) => ({ closeUp: { ...closeUp, [screen]: !isCloseUp } }));
  return [isCloseUp, toggle];
}
