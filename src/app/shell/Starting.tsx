import { needsReload } from '@state/jobs/needsReload';
import { Button } from '@ui/controls/Button';
import { Row } from '@ui/layout';
import { dismiss, useNotices } from '@ui/notices';
import { ReloadButton } from '@ui/controls/ReloadButton';
import { Spinner } from '@ui/controls/Spinner';
import { MISSING_CODE } from '@worker/client/missingCode';

/** The page until its first workspace is open. It takes over from the same picture, and its style, in index.html. */
export function Starting() {
  const { notices } = useNotices();
  const work = notices.find(({ kind }) => kind === 'work');
  const cancel = () => {
    dismiss((notice) => notice === work);
    work?.action?.run();
  };
  return (
    <div className="starting">
      <img src="./icon.svg" alt="" width={44} height={44} />
      <b>SqPO Playground</b>
      {notices.some(needsReload) ? (
        <>
          <p role="alert">{MISSING_CODE}</p>
          <ReloadButton />
        </>
      ) : (
        <>
          <Row role="status">
            {work && <Spinner label={work.text} />}
            {work?.text ?? 'Starting…'}
          </Row>
          {work && <Button onClick={cancel}>Cancel</Button>}
        </>
      )}
    </div>
  );
}
