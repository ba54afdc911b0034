import { tick } from 'svelte';

let wasKey = false;
addEventListener('keydown', () => (wasKey = true), { capture: true });
addEventListener('pointerdown', () => (wasKey = false), { capture: true });

/** Whether the last press was of a key. */
export function isUsingKeyboard(): boolean {
  return wasKey;
}

/** Moves the focus once pending changes have been rendered. */
export async function focusOn(selector: string): Promise<void> {
  await tick();
  document.querySelector<HTMLElement>(selector)?.focus();
}

/**
 * A control loses the focus when it is disabled or removed, and the keyboard then starts again from
 * the top. The function returned gives the focus back, or to the primary button if the control has gone.
 */
export function noteFocus(): () => void {
  const before = document.activeElement;
  const isLost = (): boolean => document.activeElement === document.body;
  return () => {
    void tick().then(() => {
      if (isLost() && before instanceof HTMLElement) before.focus({ preventScroll: true });
      if (isLost()) document.querySelector<HTMLElement>('aside footer button')?.focus();
    });
  };
}
