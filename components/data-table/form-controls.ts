type Control = HTMLInputElement | HTMLSelectElement;

export function controlsIn(container: Element | null): Control[] {
  return [...(container?.querySelectorAll<Control>('input[name]:not([type=hidden]), select[name]') ?? [])];
}

/** Sets the control in place, because mounting it afresh would take the focus away. */
export function showValues(control: Control, values: readonly string[]): void {
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = Math.max(
      0,
      [...control.options].findIndex(({ value }) => value === values[0]),
    );
  } else if (control.type === 'checkbox' || control.type === 'radio') {
    control.checked = values.includes(control.value);
  } else {
    control.value = values[0] ?? '';
  }
}
