// Encoders that turn what a canvas shows, frame after frame, into a file.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { BufferTarget, CanvasSource, Mp4OutputFormat, Output, Quality, type VideoCodec } from "mediabunny";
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
/** H.264 plays in every slide program. The others serve browsers that lack it, or whose encoder breaks. */
const CODECS: VideoCodec[] = ["avc", "vp9", "av1"];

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
  const { width, height } = context.canvas;
  const encoder = GIFEncoder();
  const palette = paletteOf(blends);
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

/** Browsers have the encoder only under https, on localhost and in local files. Mediabunny waits for its event. */
export const canEncodeVideo = typeof VideoEncoder === "function" && "ondequeue" in VideoEncoder.prototype;

export type StartVideo = (context: CanvasRenderingContext2D) => Promise<Film>;

class EncoderFailure extends Error {}

function blameEncoder(cause: unknown): never {
  throw new EncoderFailure(String(cause));
}

async function videoFilm(
  { canvas }: CanvasRenderingContext2D,
  codec: VideoCodec,
  output: Output<Mp4OutputFormat, BufferTarget>,
): Promise<Film> {
  const bitrate = Math.round(BITS_PER_PIXEL * canvas.width * canvas.height * FRAMES_PER_SECOND);
  const source = new CanvasSource(canvas, { codec, quality: new Quality({ bitrate }) });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });
  await output.start();
  let frames = 0;
  return {
    shoot: () => source.add(frames++ / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND).catch(blameEncoder),
    async finish() {
      await output.finalize().catch(blameEncoder);
      return new Blob([output.target.buffer ?? blameEncoder("no file")], { type: "video/mp4" });
    },
  };
}

/**
 * Lets `make` shoot one MP4. A browser may accept a codec and still fail at any frame. Then `make` is called again
 * with the next codec, so it must begin at its first frame each time.
 */
export async function withWorkingCodec<Result>(make: (startVideo: StartVideo) => Promise<Result>): Promise<Result> {
  for (const codec of CODECS) {
    const output = new Output({ format: new Mp4OutputFormat({ fastStart: "in-memory" }), target: new BufferTarget() });
    try {
      return await make((context) => videoFilm(context, codec, output));
    } catch (error) {
      if (!(error instanceof EncoderFailure)) throw error;
    } finally {
      // A film that failed or was cancelled still holds its encoder, which may report its fault once more.
      if (output.state === "started") await output.cancel().catch(() => undefined);
    }
  }
  throw new Explained(t.exports.noVideo);
}
