// Tells a picture's format from its first bytes, since names and types are often wrong or missing.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are bytes
import { tagsOf } from "./tiff.ts";

const SIGNATURE_BYTES = 256;

interface Format {
  /** The format's name with its article, such as "a PDF". */
  name: string;
  /** How to convert it. A format that every browser opens needs no such advice. */
  wayOut?: string;
}

const SAVE = "Save it as PNG or JPEG in a picture editor, and open that.";
const DEVELOP = "Export it as JPEG from your photo program, and open that.";

const other = (name: string, wayOut = SAVE): Format => ({ name, wayOut });
const RAW = other("a camera raw file", DEVELOP);
const TIFF = other("a TIFF picture");
export const PDF = other("a PDF", "Export the page as PNG, or paste a screenshot of it.");

/** The first match counts. */
const SIGNATURES: [RegExp, Format][] = [
  [/^\x89PNG/, { name: "a PNG picture" }],
  [/^\xff\xd8\xff/, { name: "a JPEG picture" }],
  [/^RIFF.{4}WEBP/s, { name: "a WebP picture" }],
  [/^GIF8[79]a/, { name: "a GIF picture" }],
  [/^BM.{4}\0{4}/s, { name: "a BMP picture" }],
  [/^(II\*\0.{4}CR|II.{4}HEAPCCDR|.{4}ftypcrx |IIR[OS]|MMOR|IIU\0|FUJIFILMCCD|FOVb|\0MRM)/s, RAW],
  [/^(II[*+]\0|MM\0[*+])/, TIFF],
  [/^.{4}ftyp(.{4}){0,8}avi[fs]/s, other("an AVIF picture")],
  [/^.{4}ftyp(.{4}){0,8}(hei[cxms]|hev[cx]|mif1|msf1)/s, other("a HEIC picture", DEVELOP)],
  [/^(\xff\x0a|\0\0\0\x0cJXL )/, other("a JPEG XL picture")],
  [/^(\xff\x4f\xff\x51|\0\0\0\x0cjP {2})/, other("a JPEG 2000 picture")],
  [/^II\xbc/, other("a JPEG XR picture")],
  [/^8BPS\0/, other("a Photoshop file (PSD)", "Export it as PNG or JPEG, and open that.")],
  [/^gimp xcf/, other("a GIMP file (XCF)", "Export it as PNG or JPEG, and open that.")],
  [/^%PDF-/, PDF],
  [/^(%!PS|\xc5\xd0\xd3\xc6)/, other("a PostScript file (EPS)")],
  [/^(\x01\0\0\0.{36} EMF|\xd7\xcd\xc6\x9a)/s, other("a Windows metafile")],
  [/^v\/1\x01/, other("an OpenEXR picture")],
  [/^#\?(RADIANCE|RGBE)/, other("a Radiance HDR picture")],
  [/^P[1-6]\s+(#.*\n)*\d+ +\d+\s/, other("a Netpbm picture")],
  [/^\0\0\x01\0[^\0]\0/, other("an icon (ICO)")],
  [/^.[\0\x01][\x01-\x03\x09-\x0b]\0\0.{11}[\x08\x10\x18\x20]/s, other("a TGA picture")],
  [/^\n[\0-\x05]\x01[\x01\x02\x04\x08]/, other("a PCX picture")],
  [/^qoif/, other("a QOI picture")],
  [/^DDS \x7c\0/, other("a DDS texture")],
  [/^.{128}DICM/s, other("a DICOM scan", "Export it as PNG from your viewer, and open that.")],
  [
    /^(.{4}ftyp(qt {2}|isom|mp4|M4V)|\x1aE\xdf\xa3)/s,
    other("a video", "Paste a screenshot of one frame."),
  ],
];

const TAG = { compression: 0x103, maker: 0x10f, subPictures: 0x14a, dngVersion: 0xc612 };
/** The TIFF compression codes that mark the raw files of Sony, Nikon and Pentax. */
const RAW_COMPRESSIONS = [32767, 34713, 65535];

/** DNG, NEF, ARW and PEF files all start as a TIFF does. */
function isRaw(tiff: Uint8Array): boolean {
  const tags = tagsOf(tiff);
  return (
    tags.has(TAG.dngVersion) ||
    (tags.has(TAG.maker) && tags.has(TAG.subPictures)) ||
    RAW_COMPRESSIONS.includes(tags.get(TAG.compression) ?? 0)
  );
}

export function formatOf(bytes: Uint8Array): Format | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  const format = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  return format === TIFF && isRaw(bytes) ? RAW : format;
}

/** For a file that the browser has failed to open. */
export function whyUnopened(bytes: Uint8Array): string {
  const format = formatOf(bytes);
  if (format?.wayOut)
    return `It is ${format.name}, which this browser cannot open. ${format.wayOut}`;
  if (format) return `It is ${format.name}, but damaged or cut short. Save or download it again.`;
  const what = bytes.length > 0 ? "not a picture that this browser knows" : "empty";
  return `It is ${what}. Choose a PNG, JPEG or WebP file.`;
}
