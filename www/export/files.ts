import { t } from "../text";

/** Long enough for the browser to have begun the download. */
const KEEP_BLOB_MS = 30_000;

export function download(title: string, ending: string, blob: Blob): void {
  const name = `twolane ${title}`
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/-$/, "");
  const anchor = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: `${name}.${ending}`,
  });
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), KEEP_BLOB_MS);
}

export function csvFile(parts: BlobPart[]): Blob {
  const file = new Blob(parts, { type: "text/csv" });
  if (file.size === 0) throw new Error(t.exports.nothing);
  return file;
}

export function pngFile(
  width: number,
  height: number,
  draw: (context: CanvasRenderingContext2D) => void,
): Promise<Blob> {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (context) draw(context);
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error(t.exports.noPicture))));
  });
}
