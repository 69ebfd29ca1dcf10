// The button that saves the decoded picture.
import { download } from "../../../core/files.ts";
import { inputError, messageOf } from "../../../core/notices.ts";
import { paintedPng } from "../../../kit/documents/figure.ts";

async function save(pixels: ImageData): Promise<void> {
  try {
    const { width, height } = pixels;
    const png = await paintedPng({ width, height }, (pen) => pen.putImageData(pixels, 0, 0));
    download("sppc-decoded.png", "image/png", png);
  } catch (error) {
    inputError.value = messageOf(error);
  }
}

/** Saves the decoded picture at its full size. A pixel with no value is transparent. */
export const Save = ({ pixels }: { pixels?: ImageData }) => (
  <button type="button" class="link" disabled={!pixels} onClick={() => pixels && save(pixels)}>
    Download PNG
  </button>
);
