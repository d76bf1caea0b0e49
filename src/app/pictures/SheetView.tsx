import type { Sheet } from '../../drawing/sheet';
import { attributesOf } from '../../drawing/svg';

/** A sheet in the colours of the theme. Without a label it is decoration. */
export function SheetView({ sheet: { width, height, marks }, label }: { sheet: Sheet; label?: string }) {
  return (
    <svg
      role="img"
      aria-label={label}
      aria-hidden={!label}
      width={width}
      height={height}
      strokeLinejoin="round"
    >
      {marks.map((mark, index) => {
        const attributes = attributesOf(mark, (colour) => `var(--${colour})`);
        return 'text' in mark ? (
          <text key={index} {...attributes}>
            {mark.text}
          </text>
        ) : (
          <path key={index} {...attributes} />
        );
      })}
    </svg>
  );
}
