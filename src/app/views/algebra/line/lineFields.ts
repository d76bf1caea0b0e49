export const lineId = (number: number): string => `line-${number}`;

export function focusLine(number: number): void {
  const field = document.querySelector<HTMLTextAreaElement>(`#${lineId(number)}`);
  field?.focus();
  field?.setSelectionRange(field.value.length, field.value.length);
}
