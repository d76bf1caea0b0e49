import { RotateCw } from 'lucide-react';
import { Button } from './Button';

export const ReloadButton = () => (
  <Button icon={RotateCw} onClick={() => location.reload()}>
    Reload
  </Button>
);
