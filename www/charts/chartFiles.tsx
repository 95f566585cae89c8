// A chart as a slide: stand-alone, on white, with its title, legend and settings.
import { render } from "preact";
import type { Chart } from "../engine/pkg/twolane";
import { csvFile, pngFile } from "../export/files";
import type { Offer } from "../export/offers";
import { Explained } from "../state/messages";
import { t } from "../text";
import { LIGHT } from "../theme/colours";
import { FONTS } from "../theme/type";
import { settingLines, sharedSettings } from "../words/settings";
import { Drawing, geometryFor, type Subject } from "./Drawing";

const WIDTH = 1280;
const HEIGHT = 720;
const MARGIN = 36;
const HEAD = 70;
const FOOT = 48;
const TYPE_FACTOR = 1.75;
const PNG_SCALE = 1.5;
const CAPTION_CHARACTERS = 165;
const CAPTION_LINE = 18;

function settingsLine({ curves, x }: Chart): string {
  const roads = curves
    .filter(({ role }) => role === "main")
    .map(({ scenario, points }) => points.at(-1)?.scenario ?? scenario);
  return sharedSettings(roads, [x.quantity, ...curves.flatMap(({ name }) => (name.type === "value" ? [name.of] : []))]);
}

function svgFile(title: string, shown: Subject): Blob {
  // A letter names a compared road only beside that road, so a file gets a legend that spells it out.
  const subject = {
    ...shown,
    namesOnCurves: shown.namesOnCurves === true && shown.chart.curves[0]?.name.type !== "road",
  };
  const settings = subject.chart.kind === "sketch" ? t.exports.foundByTrial : settingsLine(subject.chart);
  const caption = settingLines(`twolane · ${settings}`, CAPTION_CHARACTERS);
  const geometry = geometryFor(subject, {
    width: WIDTH - 2 * MARGIN,
    height: HEIGHT - HEAD - FOOT - CAPTION_LINE * (caption.length - 1),
    em: TYPE_FACTOR,
    colours: LIGHT,
  });
  const holder = document.createElement("div");
  render(
    <svg width={WIDTH} height={HEIGHT} viewBox={`0 0 ${WIDTH} ${HEIGHT}`} font-family={FONTS}>
      <title>{title}</title>
      <rect width={WIDTH} height={HEIGHT} fill={LIGHT.paper} />
      <text x={MARGIN + 17} y={50} font-size={30} font-weight={600} fill={LIGHT.ink}>
        {title}
      </text>
      <g transform={`translate(${MARGIN} ${HEAD})`}>
        <Drawing subject={subject} geometry={geometry} />
        {subject.overlay?.(geometry)}
      </g>
      {caption.map((line, row) => (
        <text x={MARGIN + 17} y={HEIGHT - CAPTION_LINE * (caption.length - row)} font-size={14} fill={LIGHT.faint}>
          {line}
        </text>
      ))}
    </svg>,
    holder,
  );
  const text = new XMLSerializer().serializeToString(holder.firstChild ?? holder);
  render(null, holder);
  return new Blob([text], { type: "image/svg+xml" });
}

async function rasterised(svg: Blob): Promise<Blob> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(await svg.text())}` });
  // The picture is sound, so only a policy can keep it from loading.
  await image.decode().catch(() => Promise.reject(new Explained(t.start.blocked("img-src data:"))));
  const width = WIDTH * PNG_SCALE;
  const height = HEIGHT * PNG_SCALE;
  return pngFile(width, height, (context) => context.drawImage(image, 0, 0, width, height));
}

export function chartFiles(title: string, subject: Subject, csv: () => string): Offer {
  const svg = (): Blob => svgFile(title, subject);
  return { title, files: { csv: () => csvFile([csv()]), svg, png: () => rasterised(svg()) } };
}
