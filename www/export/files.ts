import { signal } from "@preact/signals";
import { with_semicolons } from "../engine/pkg/twolane";
import { isFramed } from "../state/address";
import { Explained } from "../state/messages";
import { csvStyle } from "../state/preferences";
import { t } from "../text";

/** Long enough for the browser to have begun the download. */
const KEEP_BLOB_MS = 30_000;

/** A sandbox drops a download without a sign, so a page in a frame cannot know whether its last one arrived. */
export const doubtfulDownload = signal<File | undefined>(undefined);

export function download(title: string, ending: string, blob: Blob): void {
  const name = `twolane ${title}`
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "-")
    .replace(/-$/, "");
  const anchor = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: `${name}.${ending}`,
  });
  anchor.click();
  if (isFramed) doubtfulDownload.value = new File([blob], anchor.download, { type: blob.type });
  setTimeout(() => URL.revokeObjectURL(anchor.href), KEEP_BLOB_MS);
}

/** Each part is made of whole lines. */
export function csvFile(parts: string[]): Blob {
  const file = new Blob(csvStyle.peek() === "semicolons" ? parts.map(with_semicolons) : parts, { type: "text/csv" });
  if (file.size === 0) throw new Explained(t.exports.nothing);
  return file;
}

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Explained(t.start.noCanvas);
  return context;
}

export function pngOf({ canvas }: CanvasRenderingContext2D): Promise<Blob> {
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Explained(t.exports.noPicture))));
  });
}

export function pngFile(
  width: number,
  height: number,
  draw: (context: CanvasRenderingContext2D) => void,
): Promise<Blob> {
  const context = blankCanvas(width, height);
  draw(context);
  return pngOf(context);
}
