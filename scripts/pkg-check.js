// Fails if pkg/ was not built from the Rust as it stands.
import { pkgIsCurrent } from "./lib/stamp.js";

if (pkgIsCurrent()) {
  console.log("pkg/ matches the Rust sources.");
} else {
  console.error("pkg/ is stale or incomplete. Run `npm run pkg:build` and commit pkg/.");
  process.exit(1);
}
