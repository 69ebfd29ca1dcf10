import { Above } from "../common/Above.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { KEY_HELP } from "../state/keys.ts";
import { closeDialog } from "../state/room.ts";
import { Glossary } from "../symbols/Glossary.tsx";

export function Help() {
  return (
    <Dialog title="Symbols and keys" onClose={closeDialog}>
      <Glossary />
      <dl class="keys">
        {KEY_HELP.map(([keys, meaning]) => (
          <div key={keys}>
            <dt>
              {keys.split("  ").map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p>
        <Above /> marks what only we know, because we see every party at once. GF(q) is the field of
        q elements. The rate is results per symbol downloaded, and the secrecy rate is mask symbols
        per result.
      </p>
      <p class="quiet">
        The scheme is from “Symmetric Private Polynomial Computation From Lagrange Encoding” by
        Jinbao Zhu, Qifa Yan, Xiaohu Tang and Songze Li.
      </p>
    </Dialog>
  );
}
