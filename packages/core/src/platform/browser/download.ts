/** Safari reads the address some time after the click. */
const KEEP_MS = 30_000;

export async function download(bytes: Uint8Array<ArrayBuffer>, fileName: string): Promise<string> {
  // With no image type, so that no browser opens the file, scripts and all, instead of saving it.
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
  return fileName;
}
