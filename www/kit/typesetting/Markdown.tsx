// Renders a user's Markdown. It builds elements from tokens and never from a string of HTML, so
// whatever it does not know stays text. That includes pictures, which would have to be fetched.
import type { Token, Tokens } from "marked";
import type { ComponentChildren } from "preact";
import { memo } from "../layout/memo.ts";
import { type MarkdownToken, tokensOf } from "./marked.ts";
import { TypedFormula } from "./TypedFormula.tsx";

const SAFE_ADDRESS = /^(https?:\/\/|mailto:)/i;
const PLAIN_TAGS = {
  paragraph: "p",
  blockquote: "blockquote",
  strong: "b",
  em: "i",
  del: "s",
} as const;
/** Deeper parts are shown as they were typed, so that no text can overflow the stack. */
const MOST_DEPTH = 24;

function elementOf(token: MarkdownToken, depth: number): ComponentChildren {
  const inside = (tokens: Token[]) =>
    tokens.map((one) =>
      depth < MOST_DEPTH ? elementOf(one as MarkdownToken, depth + 1) : one.raw,
    );
  const row = (Cell: "th" | "td", cells: Tokens.TableCell[]) => (
    <tr>
      {cells.map(({ tokens, align }, i) => (
        <Cell key={i} style={{ textAlign: align }}>
          {inside(tokens)}
        </Cell>
      ))}
    </tr>
  );
  switch (token.type) {
    case "formula":
      return <TypedFormula {...token} />;
    case "text":
      return token.tokens ? inside(token.tokens) : token.text;
    case "escape":
      return token.text;
    case "paragraph":
    case "blockquote":
    case "strong":
    case "em":
    case "del": {
      const Tag = PLAIN_TAGS[token.type];
      return <Tag>{inside(token.tokens)}</Tag>;
    }
    case "heading":
      return <h2>{inside(token.tokens)}</h2>;
    case "list": {
      const items = token.items.map(({ tokens }, i) => <li key={i}>{inside(tokens)}</li>);
      return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>;
    }
    case "table":
      return (
        <table>
          <thead>{row("th", token.header)}</thead>
          <tbody>{token.rows.map((cells) => row("td", cells))}</tbody>
        </table>
      );
    case "link":
      return SAFE_ADDRESS.test(token.href) ? (
        <a href={token.href} target="_blank" rel="noopener noreferrer">
          {inside(token.tokens)}
        </a>
      ) : (
        token.raw
      );
    case "code":
      return <pre>{token.text}</pre>;
    case "codespan":
      return <code>{token.text}</code>;
    case "br":
      return <br />;
    case "hr":
      return <hr />;
    case "space":
    case "def":
      return null;
    default:
      return token.raw;
  }
}

/** With `isInline` the text is one line, such as a title, and has no paragraphs or lists. */
export const Markdown = memo(({ text, isInline = false }: { text: string; isInline?: boolean }) => {
  const elements = tokensOf(text, isInline)?.map((token) => elementOf(token, 0));
  if (isInline) return <span class="markdown">{elements ?? text}</span>;
  return <div class="markdown">{elements ?? <pre>{text}</pre>}</div>;
});
