import { checkFileCount } from '@workspace/import/folder';
import { holdAnswers } from '@workspace/answers/gather';
import { folderFileOf, type ChosenFile } from './opening';

export function areAnswers(chosen: readonly ChosenFile[]): Promise<boolean> {
  checkFileCount(chosen.length);
  return holdAnswers(chosen.map(folderFileOf));
}
