// Lists symbols with their meanings.
import { MEANINGS } from "./meanings.ts";
import { Rich } from "./Rich.tsx";

export function Glossary({ symbols = Object.keys(MEANINGS) }: { symbols?: string[] }) {
  return (
    <dl class="glossary">
      {symbols.map((symbol) => (
        <div key={symbol}>
          <dt>
            <var translate={false}>{symbol}</var>
          </dt>
          <dd>
            <Rich text={MEANINGS[symbol] ?? ""} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
