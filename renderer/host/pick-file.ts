/** Asks the user for a file. Null if they cancel. */
export async function pickFile(accept: string): Promise<File | null> {
  return (await pickFiles(accept, false)).at(0) ?? null;
}

export function pickFiles(accept: string, multiple = true): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      accept,
      multiple,
    });
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}
