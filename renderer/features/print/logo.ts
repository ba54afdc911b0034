import { pickFile } from '../../host/pick-file';
import { activity } from '../../state/activity.svelte';
import type { Printing } from './printing.svelte';

/** Sharp at the size at which it is printed, and small enough to be stored with every change. */
const MOST = { width: 780, height: 204 };

/** Any picture that the window can show becomes a small PNG. */
export async function chooseLogo(printing: Printing): Promise<void> {
  const file = await pickFile('image/*');
  if (!file) return;
  activity.notice = null;
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
    // A vector image can be enlarged without loss.
    const most = file.type === 'image/svg+xml' ? Infinity : 1;
    const scale = Math.min(MOST.width / image.width, MOST.height / image.height, most);
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [image.width, image.height].map((side) =>
      Math.ceil(side * scale),
    );
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    await printing.edit({ logo: canvas.toDataURL('image/png') });
  } catch {
    activity.fail(
      'The logo was not changed',
      new Error(
        `${file.name}: this is not a picture that can be read. Use a PNG, JPEG or SVG file.`,
      ),
    );
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
