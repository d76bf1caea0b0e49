import { typeGraphPicture } from '@drawing/typeGraph/typeGraphPicture';
import type { TypeGraph } from '@workspace/typing/typeGraph';
import type { Formats } from '@state/exportable';
import { pictureFormats } from '../export/formats';

export const typeGraphFormats = (typeGraph: TypeGraph): Formats => ({
  ...pictureFormats((viewing) => typeGraphPicture(typeGraph, viewing)),
  fileName: 'Type graph',
});
