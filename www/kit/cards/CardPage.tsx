// All that a card's own link shows: that card, or why it cannot be read.
import { readCardLink } from "../../core/classroom/cardLink.ts";
import { messageOf } from "../../core/notices.ts";
import { CardToWork } from "./CardToWork.tsx";

function contentOf(hash: string) {
  try {
    const card = readCardLink(hash);
    return (
      <>
        <h1>You are server {card.server}</h1>
        <p>
          Work this sum, and give your lecturer the answer with your server’s number. Keep the card
          to yourself.
        </p>
        <CardToWork card={card} />
      </>
    );
  } catch (error) {
    return (
      <>
        <h1>No card</h1>
        <p role="alert">{messageOf(error)}</p>
      </>
    );
  }
}

export const CardPage = () => (
  <main class="card-page">
    <div>{contentOf(location.hash)}</div>
  </main>
);
