// The first directory of a TIFF, which is also how EXIF and most camera raw files are laid out.
import { attempt } from "../../../core/helpers/attempt.ts";
import { span } from "../../../core/helpers/lists.ts";

const ENTRY_BYTES = 12;
const LONG = 4;

/** Each tag with its value, which means something only for one whole number. Damage gives none. */
export function tagsOf(tiff: Uint8Array): Map<number, number> {
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittle = tiff[0] === 0x49;
  const short = (at: number) => view.getUint16(at, isLittle);
  const long = (at: number) => view.getUint32(at, isLittle);
  const entries = () =>
    span(1, short(long(4)))
      .map((i) => long(4) + 2 + ENTRY_BYTES * (i - 1))
      .map((at) => [short(at), short(at + 2) === LONG ? long(at + 8) : short(at + 8)] as const);
  return new Map(attempt(entries));
}
