import { useMemo } from 'react';
import type { Size } from '@drawing/geometry';
import { typeGraphPicture } from '@drawing/typeGraph/typeGraphPicture';
import { describeTypeGraph } from '@workspace/text/typeGraphWords';
import type { TypeGraph } from '@workspace/typing/typeGraph';
import { ScaledPicture } from '../pictures/ScaledPicture';
import { useStyle } from '../pictures/useStyle';

interface Props {
  readonly typeGraph: TypeGraph;
  readonly room: Size;
  /** For one that is not the open workspace's. */
  readonly style?: ReturnType<typeof useStyle>;
}

/** A type graph, shrunk if need be to fit a room. */
export function TypeGraphPicture({ typeGraph, room, style: given }: Props) {
  const open = useStyle();
  const style = given ?? open;
  const picture = useMemo(() => typeGraphPicture(typeGraph, style), [typeGraph, style]);
  const scale = Math.min(1, room.width / picture.width, room.height / picture.height);
  return (
    <ScaledPicture
      aria-label={describeTypeGraph(typeGraph, style.directed)}
      style={{ width: picture.width * scale, maxWidth: '100%', minWidth: 0 }}
      picture={picture}
    />
  );
}
