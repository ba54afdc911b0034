export function dateAndTime(time: number, timeStyle: 'short' | 'medium' = 'short'): string {
  return new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle });
}
