const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Whether two parts of a workspace say the same. A property that is `undefined` counts as absent. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a instanceof Map && b instanceof Map) return isSameData([...a], [...b]);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSameData(item, b[index]));
  return isObject(a) && isObject(b) && Object.keys({ ...a, ...b }).every((key) => isSameData(a[key], b[key]));
}
