// Showing and saving the pictures that the engine draws.
import { button, say } from "./dom";
import { download } from "./files";

export function svgFrom(text: string, label: string): SVGSVGElement {
  const svg = document.importNode(new DOMParser().parseFromString(text, "image/svg+xml").documentElement, true) as Element as SVGSVGElement;
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", label);
  return svg;
}

async function asPng(svg: SVGSVGElement): Promise<Blob | null> {
  const [sharpness, longestSide, mostPixels] = [2, 16_000, 16e6]; // Browsers refuse a larger canvas.
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();
  const { width, height } = svg.viewBox.baseVal;
  const scale = Math.min(sharpness, longestSide / Math.max(width, height), Math.sqrt(mostPixels / (width * height)));
  const canvas = Object.assign(document.createElement("canvas"), { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

export function saveButtons(picture: () => SVGSVGElement, name: () => string): HTMLButtonElement[] {
  return [
    button(say("save_svg"), () => download(`${name()}.svg`, new XMLSerializer().serializeToString(picture()))),
    button(say("save_png"), async () => download(`${name()}.png`, (await asPng(picture())) ?? "")),
  ];
}
