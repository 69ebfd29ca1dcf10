/** A file's bytes, compressed and in base64. vite.config.ts makes these. */
declare module "*?gzip" {
  const packed: string;
  export default packed;
}
