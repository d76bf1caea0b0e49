import { Camera, Crosshair, X } from 'lucide-react';
import { namesShownIn, type Exercise, type Lesson, type Page } from '@workspace/lesson';
import { plainName } from '@workspace/text/names';
import { listed } from '@workspace/text/words';
import { SEMANTICS_NAMES } from '@engine/theory';
import { Button, IconButton } from '@ui/controls/Button';
import { Menu, MenuItem } from '@ui/controls/Menu';
import { matchInWords } from '../conditions';
import { setUp } from '../navigation';
import { controlIds, usePointing } from '../usePointing';
import styles from './Editor.module.css';
import { Field } from './fields';
import { HideField } from './HideField';
import { currentShow } from './picks';

const SEMANTICS = { ...SEMANTICS_NAMES, compare: 'the semantics side by side' };

function showInWords(page: Page): string {
  const { tab, panel, picture, match, overlap, term, step, semantics } = page.show ?? {};
  const names = listed(namesShownIn(page).map(plainName));
  const glued = overlap && matchInWords(Object.fromEntries(overlap.vertices ?? []));
  const opened = overlap ? `the term with ${glued || 'nothing glued'}` : term && `term ${term}`;
  const place = [panel, matchInWords(match), opened, picture, step && `step ${step}`];
  return [tab, names, ...place, semantics && SEMANTICS[semantics]].filter(Boolean).join(' · ');
}

interface Props {
  readonly lesson: Lesson;
  readonly page: Page | Exercise;
  readonly onChange: (keys: Partial<Page>) => void;
}

/** What a page opens in the views, the control that it rings there, and what it hides. */
export function ViewFields({ lesson, page, onChange }: Props) {
  const { show, point } = page;
  // A menu that opened would take the focus from the text that is being typed.
  usePointing(page, { opensWay: false });
  return (
    <>
      <Field label="Shows">
        {show && (
          <div className={styles.shown}>
            <span>{showInWords(page)}</span>
            <IconButton icon={Crosshair} label="Go to this view" onClick={() => setUp(page)} />
            <IconButton icon={X} label="Show no view" onClick={() => onChange({ show: undefined })} />
          </div>
        )}
        <Button icon={Camera} onClick={() => onChange({ show: currentShow() })}>
          Take the view as it stands
        </Button>
      </Field>
      <Field label="Rings">
        <Menu trigger={point ?? 'No control'} align="start">
          <MenuItem onSelect={() => onChange({ point: undefined })}>No control</MenuItem>
          <ControlItems onSelect={(id) => onChange({ point: id })} />
        </Menu>
      </Field>
      <HideField hide={page.hide} inherited={lesson.hide} onChange={(hide) => onChange({ hide })} />
    </>
  );
}

/** It is rendered when its menu opens, and so lists what is on screen then. */
const ControlItems = ({ onSelect }: { onSelect: (id: string) => void }) =>
  controlIds().map((id) => (
    <MenuItem key={id} onSelect={() => onSelect(id)}>
      {id}
    </MenuItem>
  ));
