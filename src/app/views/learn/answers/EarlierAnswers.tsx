import { useEffect, useState } from 'react';
import { ignoreCancellation } from '../../../../worker/client/cancellation';
import type { Lesson } from '../../../../workspace/lessons/lesson';
import { hasAnswersTo } from '../../../state/answers/answerDrafts';
import { readDrafts, useDrafts } from '../../../state/drafts';
import { useSaving } from '../../../state/storage/autosave';
import { openStored } from '../../../state/storage/opening';
import { listRecords } from '../../../state/storage/reading';
import { isRecord } from '../../../state/storage/records';
import { useWorkspace } from '../../../state/workspace';
import { Button } from '../../../ui/Button';
import styles from './answers.module.css';

/** The newest other record of this title in which the student has answered something. */
async function begunCopy(
  openId: string,
  title: string,
  lessons: readonly Lesson[],
): Promise<string | undefined> {
  const records = await listRecords();
  return records.find(
    ({ id, stored }) =>
      id !== openId &&
      isRecord(stored) &&
      stored.title === title &&
      hasAnswersTo(lessons, readDrafts(stored.drafts)),
  )?.id;
}

/** A link or a file opens as a new copy each time, so a student who comes back by it is shown the way to their answers. */
export function EarlierAnswers() {
  const openId = useSaving((saving) => saving.id);
  const { title, lessons } = useWorkspace();
  const isBegun = useDrafts((drafts) => hasAnswersTo(lessons, drafts));
  const [found, setFound] = useState<{ openId: string; id?: string }>();
  useEffect(() => {
    if (!isBegun) void begunCopy(openId, title, lessons).then((id) => setFound({ openId, id }));
  }, [openId, title, lessons, isBegun]);

  const id = found?.openId === openId && !isBegun ? found.id : undefined;
  return (
    id && (
      <div className={styles.earlier}>
        <span>You have begun this sheet before.</span>
        <Button onClick={() => void openStored(id).catch(ignoreCancellation)}>Go on from there</Button>
      </div>
    )
  );
}
