import {
  Maximize,
  MousePointer2,
  MoveUpRight,
  SquarePlus,
  Triangle,
  WandSparkles,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { Button, ButtonGroup, IconButton } from '@ui/controls/Button';
import { useKeys } from '@ui/input/useKeys';
import { Muted, Row, Spacer } from '@ui/layout';
import { useIsPhone } from '@ui/useMediaQuery';
import shared from '../Edit.module.css';
import type { Tool } from './useGestures';

const TOOLS = [
  { name: 'Select', key: 'S', icon: MousePointer2, advice: 'Click to select. Drag a type to move it.' },
  { name: 'Type', key: 'V', icon: SquarePlus, advice: 'Click empty space to add a type.' },
  {
    name: 'Edge',
    key: 'E',
    icon: MoveUpRight,
    advice: 'Drag from a type to another, or to itself, to allow such edges.',
  },
  { name: 'Extends', key: 'X', icon: Triangle, advice: 'Drag from a subtype to the type that it extends.' },
] as const;

interface Props {
  readonly tool: Tool;
  /** Whether a line has its first end. */
  readonly isStarted: boolean;
  readonly onTool: (tool: Tool) => void;
  readonly onTidy: () => void;
  readonly onFit: () => void;
  readonly onZoom: (factor: number) => void;
}

export function Toolbar({ tool, isStarted, onTool, onTidy, onFit, onZoom }: Props) {
  const isPhone = useIsPhone();
  const [zoomIn, zoomOut] = [() => onZoom(1.25), () => onZoom(0.8)];
  const keys: Partial<Record<string, () => void>> = {
    ...Object.fromEntries(TOOLS.map(({ name, key }) => [key, () => onTool(name)])),
    ...{ L: onTidy, F: onFit, '+': zoomIn, 'Shift++': zoomIn, '=': zoomIn, '-': zoomOut },
  };
  useKeys((chord) => keys[chord]);
  return (
    <Row className={shared.toolbar}>
      <ButtonGroup label="Tools">
        {TOOLS.map(({ name, key, icon }) => (
          <Button
            key={name}
            icon={isPhone ? undefined : icon}
            aria-pressed={name === tool}
            title={`${name} (${key})`}
            onClick={() => onTool(name)}
          >
            {name}
            <kbd aria-hidden>{key}</kbd>
          </Button>
        ))}
      </ButtonGroup>
      <Muted className={shared.advice} data-talk="hidden">
        {isStarted
          ? 'Now choose the other end. Esc gives up.'
          : TOOLS.find(({ name }) => name === tool)?.advice}
      </Muted>
      <Spacer />
      {isPhone ? (
        <IconButton look="plain" icon={WandSparkles} label="Tidy" onClick={onTidy} />
      ) : (
        <Button icon={WandSparkles} title="Tidy (L)" onClick={onTidy}>
          Tidy
        </Button>
      )}
      <ButtonGroup label="Zoom">
        {!isPhone && (
          <IconButton look="plain" icon={ZoomOut} label="Zoom out" shortcut="-" onClick={zoomOut} />
        )}
        <IconButton look="plain" icon={Maximize} label="Fit" shortcut="F" onClick={onFit} />
        {!isPhone && <IconButton look="plain" icon={ZoomIn} label="Zoom in" shortcut="+" onClick={zoomIn} />}
      </ButtonGroup>
    </Row>
  );
}
