const CONTROLS = 'button, summary, [role=option]';

/**
 * The first click of a double click can close a dialog or a bar, or change what a button does. The
 * second must not then act on whatever has come under the pointer. Returns the way to stop guarding.
 */
export function guardDoubleClicks(): () => void {
  let pressed: { control: Element; label: string } | null = null;

  function guard(event: MouseEvent): void {
    const control = event.target instanceof Element ? event.target.closest(CONTROLS) : null;
    if (event.detail === 1 && event.type === 'mousedown')
      pressed = control && { control, label: labelOf(control) };
    if (event.detail < 2 || !pressed) return;
    if (control === pressed.control && labelOf(control) === pressed.label) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  const ended = new AbortController();
  for (const type of ['mousedown', 'click', 'dblclick'] as const)
    addEventListener(type, guard, { capture: true, signal: ended.signal });
  return () => ended.abort();
}

function labelOf(control: Element): string {
  return control.ariaLabel ?? control.textContent;
}
