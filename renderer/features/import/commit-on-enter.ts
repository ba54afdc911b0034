/** Enter takes what was typed in a field, and does not submit the dialog around it. */
export function commitOnEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  event.target.dispatchEvent(new Event('change', { bubbles: true }));
}
