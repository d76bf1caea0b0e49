import { useShow } from '@state/lessonPage';
import { useVisit } from '@state/user/visit';
import { useView } from '@state/view';

/** Whether derivations show as diagrams, and a setter. Each page of a lesson starts with the picture that it asks for. */
export function useIsDiagram(): [isDiagram: boolean, set: (isDiagram: boolean) => void] {
  const learn = useView((view) => view.learn);
  const chosen = useVisit(({ derivation }) => derivation);
  const { picture } = useShow();
  return [
    chosen && chosen.learn === learn ? chosen.isDiagram : picture === 'diagram',
    (isDiagram) => useVisit.setState({ derivation: { isDiagram, learn } }),
  ];
}
