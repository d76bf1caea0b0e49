import { Download } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { explain } from '@engine/refusal';
import { currentWork } from '@state/work';
import { downloadWork } from '@state/downloads';
import { Button } from '@ui/controls/Button';
import { EmptyState } from '@ui/layout';

export const DownloadWorkButton = () => (
  <Button icon={Download} onClick={() => downloadWork(currentWork())}>
    Download my work
  </Button>
);

/** Keeps a fault in one part of the page from taking the rest, and the user's work, with it. */
export class CrashGuard extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ message: explain(error) });

  override render(): ReactNode {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    return (
      <EmptyState
        title="This part of the page has crashed"
        text={<span role="alert">{message} Your work is untouched.</span>}
      >
        <Button look="primary" onClick={() => this.setState({ message: undefined })}>
          Try again
        </Button>
        <DownloadWorkButton />
      </EmptyState>
    );
  }
}
