// Shows where in a formula a mistake is.
const CONTEXT = 12;

/** The text around a mistake, with the place marked. */
export function Mistake({ text, position }: { text: string; position: number }) {
  const characters = [...text];
  const start = Math.max(0, position - 1 - CONTEXT);
  return (
    <code class="mistake">
      {start > 0 && "…"}
      {characters.slice(start, position - 1).join("")}
      <mark>{characters[position - 1] ?? " "}</mark>
      {characters.slice(position, position + CONTEXT).join("")}
    </code>
  );
}
