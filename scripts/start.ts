import { preview } from "vite";
import "./build.ts";

const server = await preview({
  configFile: "vite.config.ts",
  preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 4173), open: !process.env.CI },
});
console.log(`SPPC Lab is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it).`);
