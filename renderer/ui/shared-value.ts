/** Shown in a field whose items differ. Typing over it sets them all. */
const MIXED = 'Mixed';

export interface Shared<Value> {
  /** Null where they differ. */
  value: Value | null;
  placeholder: string;
  isMixed: boolean;
}

/** What several items have in common, for one field that edits them all. */
export function sharedValue<Value>(values: Value[], whenEmpty = ''): Shared<Value> {
  const first = String(values[0]);
  const isSame = values.every((value) => String(value) === first);
  return isSame
    ? { value: values[0], placeholder: whenEmpty, isMixed: false }
    : { value: null, placeholder: MIXED, isMixed: true };
}
