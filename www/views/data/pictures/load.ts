// From image files to pixels of one size.
import { grouped } from "../../../core/helpers/words.ts";

const LONGEST_SIDE = 512;
const MAX_PIXELS = 120e6;

export interface Picture {
  name: string;
  /** Upright, and small enough. */
  canvas: HTMLCanvasElement;
  /** For a file: its own size, once upright. */
  size?: [number, number];
}

/** Fills a new canvas with the middle of an image. */
function covered(image: HTMLImageElement | HTMLCanvasElement, width: number, height: number) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  const scale = Math.max(width / image.width, height / image.height);
  const [across, down] = [scale * image.width, scale * image.height];
  pen.imageSmoothingQuality = "high";
  pen.drawImage(image, (width - across) / 2, (height - down) / 2, across, down);
  return pen;
}

/** An image element applies the EXIF rotation itself. Throws an error that says what to do. */
export async function loadPicture(file: File): Promise<Picture> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await new Promise((loaded, failed) => {
      image.onload = loaded;
      image.onerror = () =>
        failed(new Error("It is damaged, or not a picture. Choose a PNG, JPEG or WebP file."));
    });
    const { width, height } = image;
    if (width * height > MAX_PIXELS)
      throw new Error("It has over 120 megapixels. Scale it down first.");
    const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
    const scaled = (side: number) => Math.max(1, Math.round(scale * side));
    return {
      name: file.name,
      canvas: covered(image, scaled(width), scaled(height)).canvas,
      size: [width, height],
    };
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Every picture at the first one's size, on white, and what was done to each. */
export function fitted(pictures: Picture[]): { pixels: ImageData; changes: string }[] {
  const { width = 1, height = 1 } = pictures[0]?.canvas ?? {};
  return pictures.map(({ canvas, size: [across, down] = [canvas.width, canvas.height] }) => {
    const pen = covered(canvas, width, height);
    const isClear = pen
      .getImageData(0, 0, width, height)
      .data.some((byte, i) => i % 4 === 3 && byte < 255);
    Object.assign(pen, { globalCompositeOperation: "destination-over", fillStyle: "#fff" });
    pen.fillRect(0, 0, width, height);

    const scale = Math.max(width / across, height / down);
    const changes = [
      scale !== 1 &&
        `scaled ${scale < 1 ? "down" : "up"} from ${grouped(across)} × ${grouped(down)}`,
      Math.max(scale * across - width, scale * down - height) > 1.5 && "cropped to fit",
      isClear && "laid on white",
    ];
    return {
      pixels: pen.getImageData(0, 0, width, height),
      changes: changes.filter(Boolean).join(", "),
    };
  });
}
