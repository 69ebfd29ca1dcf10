// The function as it was read: every product written out, and every name as its column.
import type { Part } from "../../../../pkg/internal.js";

export const ReadAs = ({ parts, names }: { parts: Part[]; names: string[] }) => (
  <p class="read-as">
    <span class="quiet">Read as </span>
    {parts.map((part, i) =>
      "text" in part ? (
        part.text
      ) : "power" in part ? (
        <sup key={i}>{part.power}</sup>
      ) : (
        <b key={i}>
          <small>column {part.column + 1}</small> {names[part.column]}
        </b>
      ),
    )}
  </p>
);
