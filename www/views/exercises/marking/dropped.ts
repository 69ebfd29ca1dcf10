// Lists what was dropped, with the files inside any folder. Safari unzips a download by itself, so a
// course site's zip often arrives as a folder.
import { MOST_ENTRIES, type Parcel, parcelOf } from "./unpacking.ts";

type Listing = AsyncGenerator<Parcel>;

async function* underHandle(folder: FileSystemDirectoryHandle, path = folder.name): Listing {
  for await (const child of folder.values()) {
    const name = `${path}/${child.name}`;
    if (child.kind === "directory") yield* underHandle(child, name);
    else yield parcelOf(await child.getFile(), name);
  }
}

async function* underEntry(entry: FileSystemEntry): Listing {
  if (entry.isFile) {
    const file = new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    yield parcelOf(await file, entry.fullPath.slice(1));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // Each call gives only some of the children, and the last gives none.
  const next = () => new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
  for (let some = await next(); some.length > 0; some = await next()) {
    for (const child of some) yield* underEntry(child);
  }
}

/** Only Chrome has handles. It needs them on file://, where its entries cannot be read. */
function listingOf(item: DataTransferItem): Listing | Promise<Listing> | Parcel[] {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (!entry?.isDirectory) return file ? [parcelOf(file)] : [];
  const getHandle = location.protocol === "file:" && Reflect.get(item, "getAsFileSystemHandle");
  return getHandle ? getHandle.call(item).then(underHandle) : underEntry(entry);
}

/** Call it during the event, after which the browser takes the files away. */
export async function parcelsDropped({ items }: DataTransfer): Promise<Parcel[]> {
  const parcels: Parcel[] = [];
  try {
    for (const listing of [...items].map(listingOf)) {
      for await (const parcel of await listing) {
        if (parcels.push(parcel) > MOST_ENTRIES) throw new Error("It has too many files.");
      }
    }
  } catch {
    throw new Error(
      "That folder is too large, or the browser may not read it. Zip the hand-ins, and drop the zip.",
    );
  }
  return parcels;
}
