// The control for opening files.
import { useRef } from "preact/hooks";

interface Props {
  label: string;
  words: string;
  accept?: string;
  multiple?: boolean;
  open(files: File[]): void;
}

/** A button that opens files. */
export function Picker({ label, words, open, ...rest }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="control" onClick={() => input.current?.click()}>
        {words}
      </button>
      <input
        {...rest}
        ref={input}
        type="file"
        hidden
        aria-label={label}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) open([...currentTarget.files]);
          // Otherwise a corrected file could not be chosen again.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
