// TypeScript 4.8 does not know this part of the Compression Streams standard.
declare const DecompressionStream: new (format: "gzip") => ReadableWritablePair<Uint8Array, Uint8Array>;
