// Renders the blocks of a document as HTML.
import { AND } from "../typesetting/notation.ts";
import { Rich } from "../typesetting/Rich.tsx";
import { Tex } from "../typesetting/Tex.tsx";
import type { Block, Cell } from "./blocks.ts";

const shown = (cell: Cell) => (typeof cell === "number" ? cell : <Rich text={cell} />);

function Part({ block }: { block: Block }) {
  switch (block.kind) {
    case "heading":
      return (
        <h2>
          <Rich text={block.text} />
        </h2>
      );
    case "text":
      return (
        <p>
          <Rich text={block.text.replaceAll(" = ", "\u00a0=\u00a0")} />
        </p>
      );
    case "quote":
      return (
        <p>
          <Rich text={block.text} /> <code>{block.typed}</code>
        </p>
      );
    case "formula":
      return (
        <p class="display">
          {block.text.split(AND).map((statement, i) => (
            <Tex key={i} tex={statement} />
          ))}
        </p>
      );
    case "list":
    case "blanks":
      return (
        <p class={block.kind}>
          {block.items.map((name) => (
            <Rich key={name} text={name} />
          ))}
        </p>
      );
    case "table":
      return (
        <table>
          <tbody>
            {block.rows.map(([name = "", ...cells], i) => (
              <tr key={i}>
                <th scope="row">{shown(name)}</th>
                {cells.map((cell, j) => (
                  <td key={j}>{shown(cell)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      );
  }
}

export const Blocks = ({ blocks }: { blocks: Block[] }) => (
  <div class="blocks">
    {blocks.map((block, i) => (
      <Part key={i} block={block} />
    ))}
  </div>
);
