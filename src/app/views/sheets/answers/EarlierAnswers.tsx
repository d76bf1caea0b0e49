import { useEffect, useState } from 'react';
import { hasAnswers, stillAsked } from '@workspace/answers/keptAnswers';
import { carriedOver } from '@workspace/answers/resuming';
import type { PagePlace } from '@workspace/lesson';
import { sheetIn } from '@workspace/copies/given';
import { currentWork, useWork } from '@state/work';
import { useDrafts } from '@state/drafts';
import { useSaving } from '@state/storage/autosave';
import { copiesOf, type Copy } from '@state/storage/copies';
import { placeIn } from '@state/storage/openSheet';
import { useTransient } from '@state/transient/store';
import { currentWorkspace, editWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { turnTo } from '../navigation';
import styles from './answers.module.css';

/** The newest other copy of the open sheet that has answers to what it asks. */
async function begunCopy(openId: string): Promise<Copy | undefined> {
  const sheet = sheetIn(currentWorkspace());
  return (await copiesOf(sheet)).find((copy) => copy.id !== openId && stillAsked(copy, sheet).length > 0);
}

/** The other copy stays as it is. */
function takeAnswersOf(copy: Copy): void {
  const { workspace, drafts } = currentWork();
  const carried = carriedOver(copy, sheetIn(workspace));
  editWorkspace(() => carried.workspace);
  useDrafts.setState({ ...carried.drafts, ...drafts }, true);
  goOn(placeIn(workspace, copy));
}

const goOn = ({ lesson, page }: PagePlace) => turnTo(lesson, page);

/** A sheet opens at its start. A student who has begun it is shown the way to where they stopped. */
export function EarlierAnswers() {
  const openId = useSaving((saving) => saving.id);
  const stoppedAt = useTransient((transient) => transient.stoppedAt);
  const isBegun = hasAnswers(useWork());
  const [found, setFound] = useState<{ openId: string; copy?: Copy }>();
  useEffect(() => {
    if (!isBegun) void begunCopy(openId).then((copy) => setFound({ openId, copy }));
  }, [openId, isBegun]);

  const copy = found?.openId === openId && !isBegun ? found.copy : undefined;
  const onward = copy ? () => takeAnswersOf(copy) : stoppedAt && (() => goOn(stoppedAt));
  return (
    onward && (
      <div className={styles.earlier}>
        <span>You have begun this sheet before.</span>
        <Button onClick={onward}>Go on from there</Button>
      </div>
    )
  );
}
