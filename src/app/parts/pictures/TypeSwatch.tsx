import { softened } from '@drawing/pictures/picture';
import { colourOfType } from '@drawing/pictures/style';
import { useStyle } from './useStyle';

/** A dot in the colour of a type, to stand before its name. */
export function TypeSwatch({ type }: { type: string }) {
  const colour = colourOfType(useStyle(), type);
  return (
    <svg aria-hidden viewBox="0 0 12 12" width={12} height={12} style={{ flex: 'none' }}>
      <circle
        cx={6}
        cy={6}
        r={5}
        fill={`var(--${colour ? softened(colour) : 'surface'})`}
        stroke={`var(--${colour ?? 'muted'})`}
        strokeWidth={1.5}
      />
    </svg>
  );
}
