// A chart as a slide: stand-alone, on white, with its title, legend and settings.
import { render } from "preact";
import { Drawing, frameFor, type Subject } from "../charts/Drawing";
import { FONTS, LIGHT } from "../charts/look";
import { keys } from "../engine/catalogue";
import { changed } from "../engine/links";
import type { Chart } from "../engine/types";
import { csvFile, pngFile } from "./files";
import type { Offer } from "./offers";

const [WIDTH, HEIGHT, MARGIN, HEAD, FOOT] = [1280, 720, 36, 70, 48];
const TYPE_FACTOR = 1.75;
const PNG_SCALE = 1.5;

/** What all curves of a chart have in common, among the settings that any of them spells out. */
function sharedSettings(chart: Chart): string {
  const all = chart.curves.map((curve) => changed(curve.scenario, {}));
  const shared = keys.filter(({ name }) => {
    const isAxis = name === "density" && chart.kind === "sweep";
    const isSpelled = all.some(({ text }) => `&${text}`.includes(`&${name}=`));
    // A diagram's references differ in trucks by their nature, so the main curve's share is the one to tell.
    const compared = all.filter((_, index) => chart.curves[index]?.role === "main");
    return !isAxis && isSpelled && compared.every(({ values }) => values[name] === compared[0]?.values[name]);
  });
  const main = all.find((_, index) => chart.curves[index]?.role === "main");
  return shared.map(({ name }) => `${name} = ${main?.values[name] ?? ""}`).join(",  ");
}

function svgFile(title: string, subject: Subject): Blob {
  const frame = frameFor(subject, {
    width: WIDTH - 2 * MARGIN,
    height: HEIGHT - HEAD - FOOT,
    em: TYPE_FACTOR,
    inks: LIGHT,
  });
  const holder = document.createElement("div");
  render(
    <svg width={WIDTH} height={HEIGHT} viewBox={`0 0 ${WIDTH} ${HEIGHT}`} font-family={FONTS}>
      <title>{title}</title>
      <rect width={WIDTH} height={HEIGHT} fill={LIGHT.paper} />
      <text x={MARGIN + 17} y={50} font-size={30} font-weight={600} fill={LIGHT.text}>
        {title}
      </text>
      <g transform={`translate(${MARGIN} ${HEAD})`}>
        <Drawing subject={subject} frame={frame} />
      </g>
      <text x={MARGIN + 17} y={HEIGHT - 18} font-size={15} fill={LIGHT.faint}>
        twolane · {subject.chart.kind === "sketch" ? "found on the engine at p = 0" : sharedSettings(subject.chart)}
      </text>
    </svg>,
    holder,
  );
  const text = new XMLSerializer().serializeToString(holder.firstChild ?? holder);
  render(null, holder);
  return new Blob([text], { type: "image/svg+xml" });
}

async function rasterised(svg: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(await svg.text())}` });
  await image.decode();
  const [width, height] = [WIDTH * PNG_SCALE, HEIGHT * PNG_SCALE];
  return pngFile(width, height, (context) => context.drawImage(image, 0, 0, width, height));
}

export function chartFiles(title: string, subject: Subject, csv: () => string): Offer {
  const svg = (): Blob => svgFile(title, subject);
  return { title, files: { csv: () => csvFile([csv()]), svg, png: () => rasterised(svg()) } };
}
