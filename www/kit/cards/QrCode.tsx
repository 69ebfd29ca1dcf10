// A QR code, black on white in either theme, since some cameras cannot read one that is inverted.
import { encode } from "uqr";
import { memo } from "../layout/memo.ts";

export const QrCode = memo(({ text, label }: { text: string; label: string }) => {
  const { size, data } = encode(text, { border: 3 });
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
