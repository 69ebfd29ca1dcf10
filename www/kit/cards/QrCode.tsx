// A QR code, black on white in either theme, since some cameras cannot read one that is inverted.
import { encode } from "uqr";
import { attempt } from "../../core/helpers/attempt.ts";
import { memo } from "../layout/memo.ts";

export const QrCode = memo(({ text, label }: { text: string; label: string }) => {
  // A site may have given the page an address that is too long for any code.
  const code = attempt(() => encode(text, { border: 3 }));
  if (!code) return null;
  const { size, data } = code;
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg
      class="qr-code"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      style={{ "--modules": size }}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join("")} fill="#000" />
    </svg>
  );
});
