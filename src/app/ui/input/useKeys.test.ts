import { expect, test } from 'vitest';
import { chordOf } from './useKeys';

test.each([
  ['Russian', { key: 'я', code: 'KeyZ', ctrlKey: true }, 'Ctrl+Z'],
  ['Greek', { key: 'Π', code: 'KeyP', shiftKey: true }, 'Shift+P'],
  ['Hindi', { key: 'ा', code: 'KeyE' }, 'E'],
  ['Persian', { key: '۲', code: 'Digit2' }, '2'],
  ['German', { key: 'z', code: 'KeyY', ctrlKey: true }, 'Ctrl+Z'],
  ['French', { key: '?', code: 'KeyM', shiftKey: true }, 'Shift+?'],
  ['Turkish', { key: 'ö', code: 'KeyX' }, 'Ö'],
])('a key of a %s keyboard', (_, event, chord) => expect(chordOf(event)).toBe(chord));
