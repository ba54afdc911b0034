/** Reports pointer moves until the current press is released, or cancelled by the system. */
export function followPointer(
  onMove: (event: PointerEvent) => void,
  onEnd: (isReleased: boolean) => void,
): void {
  const listening = new AbortController();
  const { signal } = listening;
  const end = ({ type }: PointerEvent): void => {
    listening.abort();
    onEnd(type === 'pointerup');
  };
  window.addEventListener('pointermove', onMove, { signal });
  window.addEventListener('pointerup', end, { signal });
  window.addEventListener('pointercancel', end, { signal });
}

/** The click that ends a drag would select whatever it ended on. */
export function ignoreNextClick(): void {
  const ignore = (event: Event): void => event.stopPropagation();
  window.addEventListener('click', ignore, { capture: true });
  setTimeout(() => window.removeEventListener('click', ignore, { capture: true }));
}
