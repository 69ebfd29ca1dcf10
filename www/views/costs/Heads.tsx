// The row of column headings of a table of costs.
import { Rich } from "../../kit/typesetting/Rich.tsx";

export const Heads = ({ names }: { names: string[] }) => (
  <thead>
    <tr>
      {names.map((name) => (
        <th key={name} scope="col">
          <Rich text={name} />
        </th>
      ))}
    </tr>
  </thead>
);
