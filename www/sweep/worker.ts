// A worker gets the compiled engine first, and orders after that.
import { initSync } from "../engine/pkg/twolane";
import { type Order, Runner } from "./runner";

const UPDATES_PER_SLICE = 1_000_000;

// A message to oneself lets other messages in, without the delay of a timer.
const loop = new MessageChannel();
const runner = new Runner(
  (reply) => postMessage(reply),
  (work) => {
    loop.port1.onmessage = work;
    loop.port2.postMessage(null);
  },
  UPDATES_PER_SLICE,
);

onmessage = ({ data }: MessageEvent<Order | { module: WebAssembly.Module }>) => {
  if ("module" in data) initSync(data);
  else runner.take(data);
};
