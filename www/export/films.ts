// Encoders that turn what a canvas shows, frame after frame, into a file.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { ArrayBufferTarget, Muxer } from "mp4-muxer";
import { Explained } from "../state/messages";
import { t } from "../text";
import { blankCanvas } from "./files";

export interface Film {
  /** Takes the canvas as it is now. */
  shoot(): void | Promise<void>;
  finish(): Blob | Promise<Blob>;
}

/** A GIF counts in hundredths of a second, so its rate must divide 100. */
export const FRAMES_PER_SECOND = 25;
const GIF_COLOURS = 127;
const LEAVE_IN_PLACE = 1;
const BITS_PER_PIXEL = 0.15;
const MOST_WAITING_FRAMES = 8;
/** H.264 plays in every slide program, and VP9 serves browsers without it. */
const CODECS = [
  { codec: "avc1.640032", track: "avc" },
  { codec: "vp09.00.50.08", track: "vp9" },
] as const;

/** One palette for all frames, since one for each would flicker. Each of `blends` runs through its colours. */
function paletteOf(blends: string[][]): number[][] {
  const width = 64;
  const context = blankCanvas(width, blends.length);
  blends.forEach((colours, row) => {
    const gradient = (context.fillStyle = context.createLinearGradient(1, 0, width - 1, 0));
    colours.forEach((colour, place) => gradient.addColorStop(place / (colours.length - 1), colour));
    context.fillRect(0, row, width, 1);
  });
  const rgb = (colour: string): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  const pure = [...new Set(blends.flat())].map(rgb);
  return [...pure, ...quantize(context.getImageData(0, 0, width, blends.length).data, GIF_COLOURS - pure.length)];
}

/** It loops. Pixels that stay as they are cost next to nothing. */
export function gifFilm(context: CanvasRenderingContext2D, blends: string[][]): Film {
  const [{ width, height }, encoder, palette] = [context.canvas, GIFEncoder(), paletteOf(blends)];
  const unchanged = palette.length;
  let last: Uint8Array | undefined;
  return {
    shoot() {
      const indices = applyPalette(context.getImageData(0, 0, width, height).data, palette);
      const changes = indices.map((index, pixel) => (index === last?.[pixel] ? unchanged : index));
      encoder.writeFrame(changes, width, height, {
        palette: last ? undefined : [...palette, [0, 0, 0]],
        delay: 1000 / FRAMES_PER_SECOND,
        transparent: true,
        transparentIndex: unchanged,
        dispose: LEAVE_IN_PLACE,
      });
      last = indices;
    },
    finish() {
      encoder.finish();
      return new Blob([encoder.bytes()], { type: "image/gif" });
    },
  };
}

export const canEncodeVideo = typeof VideoEncoder === "function";

export async function videoFilm({ canvas }: CanvasRenderingContext2D): Promise<Film> {
  const { width, height } = canvas;
  const settings = { width, height, framerate: FRAMES_PER_SECOND };
  const bitrate = Math.round(BITS_PER_PIXEL * width * height * FRAMES_PER_SECOND);
  const answers = await Promise.all(CODECS.map(({ codec }) => VideoEncoder.isConfigSupported({ ...settings, codec })));
  const chosen = CODECS.find((_, position) => answers[position]?.supported);
  if (!chosen) throw new Explained(t.exports.noVideo);
  const target = new ArrayBufferTarget();
  const video = { codec: chosen.track, width, height, frameRate: FRAMES_PER_SECOND };
  const muxer = new Muxer({ target, video, fastStart: "in-memory" });
  const encoder = new VideoEncoder({
    output: (chunk, details) => muxer.addVideoChunk(chunk, details),
    // A failed encoder is closed, which the next frame finds.
    error: () => undefined,
  });
  encoder.configure({ ...settings, bitrate, codec: chosen.codec });
  const duration = 1e6 / FRAMES_PER_SECOND;
  let frames = 0;
  return {
    async shoot() {
      if (encoder.state === "closed") throw new Explained(t.exports.noVideo);
      const frame = new VideoFrame(canvas, { timestamp: frames * duration, duration });
      encoder.encode(frame, { keyFrame: frames++ % (2 * FRAMES_PER_SECOND) === 0 });
      frame.close();
      while (encoder.encodeQueueSize > MOST_WAITING_FRAMES) await new Promise((resolve) => setTimeout(resolve, 5));
    },
    async finish() {
      await encoder.flush();
      encoder.close();
      muxer.finalize();
      return new Blob([target.buffer], { type: "video/mp4" });
    },
  };
}
